package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.OutputFile;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.solver.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lay models out in the standard way, in place.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class FormatCommand implements Runnable {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
  boolean check;

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    for (Path file : files) {
      console.attempt(() -> format(file));
    }
  }

  private void format(Path file) {
    FileKind.MODEL.expect(file, "a model");
    TextFile saved;
    try {
      saved = TextFile.read(file, ModelLimits.FILE_SIZE);
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    }
    Optional<String> formatted = ModelFormatter.format(saved.text());
    if (formatted.isEmpty()) {
      ModelCompiler.compile(saved.text(), file, Map.of())
          .diagnostics()
          .forEach(diagnostic -> ModelFiles.print(file, diagnostic, console));
      throw new Refusal(ExitStatus.INVALID_INPUT, file, "left as it is, since it does not parse");
    } else if (formatted.get().equals(saved.text())) {
      return;
    } else if (check) {
      throw new Refusal(ExitStatus.INVALID_INPUT, file, "not formatted: run 'mdpm format' on it");
    }
    OutputFile.at(file, List.of()).write(saved.encode(formatted.get()));
    console.print(file + "\n");
  }
}
