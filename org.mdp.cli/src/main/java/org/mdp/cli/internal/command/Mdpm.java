package org.mdp.cli.internal.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Interruption;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line: chooses a command, runs it, and turns whatever happens into an exit status. */
@Command(
    name = Console.PROGRAM,
    description = "Finds the cheapest way to run a repair shop, with proved bounds.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:the input has errors",
      "2:wrong usage, or a file that cannot be read or written",
      "3:too large, or not converged",
      "70:an internal fault"
    },
    footer = "%nTo begin:  mdpm new shop.mdpm && mdpm solve shop.mdpm")
public final class Mdpm {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Mdpm() {}

  /**
   * Loads the language on another thread while the options are read, if an argument names a model.
   */
  public static void prepareFor(String... arguments) {
    for (String argument : arguments) {
      if (argument.endsWith(".mdpm")) {
        Thread thread = new Thread(ModelFiles::loadLanguage, "mdpm-language");
        thread.setDaemon(true);
        thread.start();
        return;
      }
    }
  }

  /** Gives the exit status, and throws nothing. */
  public static int run(Console console, Interruption interruption, String... arguments) {
    try {
      String[] words = withHelpAsAnOption(arguments);
      CommandLine.ParseResult parsed = parser(console, interruption, words).parseArgs(words);
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine chosen = chain.get(chain.size() - 1);
      if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
        console.print(chosen.getUsageMessage(Help.Ansi.OFF));
      } else if (parsed.isVersionHelpRequested()) {
        String version = Mdpm.class.getPackage().getImplementationVersion();
        console.print("mdpm " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
      } else if (chosen.getCommand() instanceof Runnable command) {
        console.attempt(command);
      } else if (chosen.getCommand() instanceof Callable<?> withItsOwnStatus) {
        return (Integer) withItsOwnStatus.call();
      } else {
        console.say(chosen.getUsageMessage(Help.Ansi.OFF));
        console.error(ExitStatus.USAGE, Console.PROGRAM, "name a command");
      }
    } catch (ParameterException e) {
      UsageErrors.explain(e, console);
    } catch (Exception | Error e) {
      reportFault(e, console);
    }
    return console.status().code();
  }

  /** "help solve" is "solve --help". */
  private static String[] withHelpAsAnOption(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  private static CommandLine parser(
      Console console, Interruption interruption, String[] arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("new", () -> new NewCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("solve", () -> new SolveCommand(console, interruption));
    commands.put("simulate", () -> new SimulateCommand(console, interruption));
    commands.put("fit", () -> new FitCommand(console));
    commands.put("generate", () -> new GenerateCommand(console));
    commands.put("report", () -> new ReportCommand(console));
    commands.put("format", () -> new FormatCommand(console));
    commands.put("lsp", () -> new LspCommand(console));
    commands.put("completion", () -> new CompletionCommand(console));
    // Reading the annotations of every command would slow each start.
    String first = arguments.length > 0 ? arguments[0] : "";
    if (commands.containsKey(first) && !first.equals("completion")) {
      commands.keySet().retainAll(List.of(first));
    }
    CommandLine parser = new CommandLine(new Mdpm());
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    UsageErrors.readNumbersPlainly(parser);
    return parser.setExpandAtFiles(false);
  }

  private static void reportFault(Throwable fault, Console console) {
    console.error(
        ExitStatus.FAULT,
        Console.PROGRAM,
        "a fault in mdpm itself stopped the run ("
            + Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName())
            + "); JAVA_OPTS=-Dmdpm.debug=true gives the details for a bug report");
    if (Boolean.getBoolean("mdpm.debug")) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      console.say(trace.toString());
    }
  }
}
