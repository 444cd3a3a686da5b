package org.mdp.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Content;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.OutputFile;
import org.mdp.cli.internal.merge.Points;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.json.InputJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write solver inputs.", abbreviateSynopsis = true, sortOptions = false)
final class GenerateCommand implements Runnable {
  /** What to write. Each is also the extension of its files. */
  enum Target {
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Planned(Path path, OutputFile file, Content content) {}

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A model or a solver input (.json).")
  Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to. A sweep gives a file for each point.")
  Path folder = Path.of("");

  @Option(names = "--to", paramLabel = "FORMAT", description = "json.")
  Target target = Target.JSON;

  @Mixin Selection selection = new Selection();

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    selection.read(file, console).ifPresent(study -> generate(study));
  }

  private void generate(Study study) {
    List<Planned> plan = new ArrayList<>();
    boolean numbered = FileKind.of(file) == FileKind.MODEL && !study.swept().isEmpty();
    for (int i = 0; i < study.points().size(); i++) {
      String point = numbered ? "-" + (i + 1) : "";
      if (study.points().get(i) instanceof Study.Invalid invalid) {
        String where = "point " + (i + 1) + Points.at(study.swept(), invalid.parameters());
        console.error(ExitStatus.INVALID_INPUT, file, where + " is left out: " + invalid.message());
        warnIfLeftOver(path(point));
      } else {
        plan.addAll(filesOf(((Study.Ready) study.points().get(i)).input(), point));
      }
    }
    for (Planned each : plan) {
      each.file().write(each.content());
      console.print(each.path() + "\n");
    }
    warnIfLeftOver(path("-" + (numbered ? study.points().size() + 1 : 1)));
  }

  private List<Planned> filesOf(SolverInput input, String point) {
    return List.of(plan(point, out -> out.write(InputJson.write(input))));
  }

  private Planned plan(String suffix, Content content) {
    return new Planned(
        path(suffix), OutputFile.at(path(suffix), selection.inputsWith(List.of(file))), content);
  }

  private Path path(String suffix) {
    return folder.resolve(FileKind.stem(file) + suffix + "." + target);
  }

  /** A job array would solve it along with the new files. */
  private void warnIfLeftOver(Path path) {
    if (Files.exists(path)) {
      console.warn(path, "this is left from an earlier run, and is no part of the present study");
    }
  }
}
