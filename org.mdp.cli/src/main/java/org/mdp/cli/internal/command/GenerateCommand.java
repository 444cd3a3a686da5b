package org.mdp.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Content;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.OutputFile;
import org.mdp.cli.internal.merge.SweepPoints;
import org.mdp.dsl.generator.prism.Prism;
import org.mdp.report.SvgPicture;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.Solver;
import org.mdp.solver.drn.Drn;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    description = "Write solver inputs, the process for PRISM or Storm, or a picture.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer =
        "%nWith --task, prism and drn give the chain under that task's policy,%n"
            + "and svg shows how busy the shop is under it.")
final class GenerateCommand implements Runnable {
  /** What to write. Each is also the extension of its files. */
  enum Target {
    JSON,
    PRISM,
    DRN,
    SVG;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Picocli would list each target twice in its complaint. */
  static final class TargetWord implements ITypeConverter<Target> {
    @Override
    public Target convert(String word) {
      for (Target each : Target.values()) {
        if (each.toString().equalsIgnoreCase(word)) {
          return each;
        }
      }
      throw new TypeConversionException("'" + word + "' is none of " + List.of(Target.values()));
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

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = TargetWord.class,
      description = "json (default), prism, drn or svg.")
  Target target = Target.JSON;

  @Mixin ModelFlags modelFlags = new ModelFlags();
  @Mixin SolverFlags solverFlags = new SolverFlags();

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    SolveOptions options = solverFlags.options();
    modelFlags.read(file, console).ifPresent(study -> generate(study, options));
  }

  private void generate(Study study, SolveOptions options) {
    boolean numbered = FileKind.of(file) != FileKind.JSON && !study.swept().isEmpty();
    // Every file is checked before the first is written. A long sweep's plan is too large to hold.
    for (boolean writing : List.of(false, true)) {
      for (int i = 0; i < study.points().size(); i++) {
        Study.Point point = study.points().get(i);
        String suffix = numbered ? "-" + (i + 1) : "";
        if (point instanceof Study.Ready ready) {
          List<Planned> files = filesOf(ready.input(), study.fingerprint(), suffix, options);
          // Scripts read the paths from standard output, so the point goes to standard error.
          if (writing && write(files) && numbered) {
            console.say(
                "  point "
                    + (i + 1)
                    + ": "
                    + Numbers.assignments(point.parameters(), study.swept()));
          }
        } else if (writing) {
          String where = "point " + (i + 1) + SweepPoints.at(study.swept(), point.parameters());
          console.error(
              ExitStatus.INVALID_INPUT,
              file,
              where + " is left out: " + ((Study.Invalid) point).message());
          warnIfLeftOver(path(suffix));
        }
      }
    }
    warnIfLeftOver(path("-" + (numbered ? study.points().size() + 1 : 1)));
  }

  /** Writes the files, and tells whether any of them was written. */
  private boolean write(List<Planned> files) {
    boolean any = false;
    for (Planned each : files) {
      try {
        each.file().write(each.content());
        console.print(each.path() + "\n");
        any = true;
      } catch (ExportException e) {
        console.error(
            IncompleteResults.status(e.kind()), each.path(), "not written: " + e.getMessage());
      }
    }
    return any;
  }

  private List<Planned> filesOf(
      SolverInput input, @Nullable String fingerprint, String point, SolveOptions options) {
    if (target == Target.JSON || modelFlags.tasks.isEmpty()) {
      return List.of(plan(point, out -> write(input, fingerprint, out)));
    }
    List<Planned> files = new ArrayList<>();
    for (Task task : input.tasks()) {
      // A solver input may name a task anything, even a path.
      String suffix = point + "-" + task.name().replaceAll("[^\\p{L}\\p{M}\\p{N}_]", "_");
      files.add(plan(suffix, out -> writeSolved(input, task, options, out)));
    }
    return files;
  }

  private Planned plan(String suffix, Content content) {
    return new Planned(
        path(suffix), OutputFile.at(path(suffix), modelFlags.inputsWith(List.of(file))), content);
  }

  private Path path(String suffix) {
    return folder.resolve(FileKind.stem(file) + suffix + "." + target);
  }

  private void write(SolverInput input, @Nullable String fingerprint, Writer out)
      throws IOException {
    switch (target) {
      case JSON -> out.write(InputJson.write(input, fingerprint));
      case PRISM -> Prism.write(input.shop(), out);
      case DRN -> Drn.write(input.shop(), out);
      case SVG -> out.write(SvgPicture.render(input));
    }
  }

  private void writeSolved(SolverInput input, Task task, SolveOptions options, Writer out)
      throws IOException {
    if (target == Target.PRISM) {
      Prism.write(input.shop(), task, options, out);
    } else if (target == Target.DRN) {
      Drn.write(input.shop(), task, options, out);
    } else {
      out.write(SvgPicture.render(input, solve(input.withTasks(List.of(task)), options)));
    }
  }

  private static TaskResult solve(SolverInput input, SolveOptions options) {
    ModelResult answer = Solver.solve(input, options);
    if (answer.results().isEmpty()) {
      Failure failure = answer.failures().get(0);
      throw new ExportException(failure.kind(), failure.message());
    } else if (answer.results().get(0).status() == Status.NOT_CONVERGED) {
      throw new ExportException(Failure.Kind.CANCELLED, "the task stopped before it converged");
    }
    return answer.results().get(0);
  }

  /**
   * Warns of an earlier run's file, which a pattern such as *.json would take with the new ones.
   */
  private void warnIfLeftOver(Path path) {
    if (Files.exists(path)) {
      console.warn(path, "this is left from an earlier run, and is no part of the present study");
    }
  }
}
