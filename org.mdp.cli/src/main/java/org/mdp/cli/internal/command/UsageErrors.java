package org.mdp.cli.internal.command;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.dsl.internal.problems.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a wrong command line for someone who is no Java programmer. */
final class UsageErrors {
  private UsageErrors() {}

  /** Picocli would say "not a double". Call this once the parser has its commands. */
  static void readNumbersPlainly(CommandLine parser) {
    parser.registerConverter(Double.class, plainly(UsageErrors::decimal, "a number such as 0.5"));
    parser.registerConverter(Integer.class, plainly(Integer::valueOf, "a whole number"));
    parser.registerConverter(Long.class, plainly(Long::valueOf, "a whole number"));
    parser.registerConverter(long.class, plainly(Long::valueOf, "a whole number"));
  }

  /** Java alone would take "2d" for 2, where a user may mean days. */
  private static Double decimal(String text) {
    return new BigDecimal(text).doubleValue();
  }

  private static <T> ITypeConverter<T> plainly(Function<String, T> parse, String kind) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not " + kind);
      }
    };
  }

  static void explain(ParameterException e, Console console) {
    CommandLine command = e.getCommandLine();
    String message = String.valueOf(e.getMessage());
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      hint = nearest(word, command).map(near -> "Did you mean '" + near + "'? ").orElse("");
      if (!unmatched.isUnknownOption()) {
        boolean isCommand = command.getParent() == null;
        message = "'" + word + (isCommand ? "' is not a command" : "' is one argument too many");
        hint = isCommand && word.contains(".") ? "Did you mean 'mdpm solve " + word + "'? " : hint;
      }
    }
    console.error(ExitStatus.USAGE, Console.PROGRAM, message);
    console.say(hint + "See '" + command.getCommandSpec().qualifiedName() + " --help'.");
  }

  /** Picocli's own suggestions offer 'check' for 'help'. */
  private static Optional<String> nearest(String word, CommandLine command) {
    Map<String, String> known = new LinkedHashMap<>();
    command.getSubcommands().keySet().forEach(name -> known.put(name, name));
    command
        .getCommandSpec()
        .options()
        .forEach(option -> known.put(bare(option.longestName()), option.longestName()));
    return Spelling.nearest(bare(word), known.keySet()).map(known::get);
  }

  private static String bare(String option) {
    return option.replaceAll("^-+|=.*", "");
  }
}
