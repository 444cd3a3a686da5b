package org.mdp.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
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
import org.mdp.dsl.generator.prism.Prism;
import org.mdp.report.SvgPicture;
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

  @Mixin Selection selection = new Selection();
  @Mixin Effort effort = new Effort();

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    SolveOptions options = effort.options();
    selection.read(file, console).ifPresent(study -> generate(study, options));
  }

  private void generate(Study study, SolveOptions options) {
    List<Planned> plan = new ArrayList<>();
    boolean numbered = FileKind.of(file) != FileKind.JSON && !study.swept().isEmpty();
    for (int i = 0; i < study.points().size(); i++) {
      String point = numbered ? "-" + (i + 1) : "";
      if (study.points().get(i) instanceof Study.Invalid invalid) {
        String where = "point " + (i + 1) + Points.at(study.swept(), invalid.parameters());
        console.error(ExitStatus.INVALID_INPUT, file, where + " is left out: " + invalid.message());
        warnIfLeftOver(path(point));
      } else {
        plan.addAll(filesOf(((Study.Ready) study.points().get(i)).input(), point, options));
      }
    }
    for (Planned each : plan) {
      try {
        each.file().write(each.content());
        console.print(each.path() + "\n");
      } catch (ExportException e) {
        console.error(Shortfalls.status(e.kind()), each.path(), "not written: " + e.getMessage());
      }
    }
    warnIfLeftOver(path("-" + (numbered ? study.points().size() + 1 : 1)));
  }

  private List<Planned> filesOf(SolverInput input, String point, SolveOptions options) {
    if (target == Target.JSON || selection.tasks.isEmpty()) {
      return List.of(plan(point, out -> write(input, out)));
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
        path(suffix), OutputFile.at(path(suffix), selection.inputsWith(List.of(file))), content);
  }

  private Path path(String suffix) {
    return folder.resolve(FileKind.stem(file) + suffix + "." + target);
  }

  private void write(SolverInput input, Writer out) throws IOException {
    switch (target) {
      case JSON -> out.write(InputJson.write(input));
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

  /** A job array would solve it along with the new files. */
  private void warnIfLeftOver(Path path) {
    if (Files.exists(path)) {
      console.warn(path, "this is left from an earlier run, and is no part of the present study");
    }
  }
}
