package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Interruption;
import org.mdp.cli.internal.io.ProgressLine;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.merge.ResultFile;
import org.mdp.cli.internal.merge.ResultMerger;
import org.mdp.solver.drn.Drn;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/**
 * What solve and simulate do. All files are read before any is solved, so that an error in the last
 * shows at once; a file that fails does not hold up the others.
 */
final class SolveRun {
  /** A file to solve. A process in DRN has no study: it is read as it is solved. */
  private record Job(Path file, @Nullable Study study) {
    String model() {
      return study == null ? file.toString() : study.model();
    }
  }

  private final Console console;
  private final Interruption interruption;
  private final OutputFlags outputFlags;
  private final WorkFlags workFlags;
  private final SolveOptions options;
  private final Queue<Job> jobs = new ArrayDeque<>();
  private final List<ResultFile> forFiles = new ArrayList<>();
  private boolean printedAny;

  SolveRun(
      Console console,
      Interruption interruption,
      OutputFlags outputFlags,
      WorkFlags workFlags,
      SolveOptions options) {
    this.console = console;
    this.interruption = interruption;
    this.outputFlags = outputFlags;
    this.workFlags = workFlags;
    this.options = options.withCancellation(interruption::isRequested);
  }

  void run(List<Path> files, ModelFlags modelFlags) {
    workFlags.check();
    for (Path file : files) {
      console.attempt(() -> read(file, modelFlags));
    }
    outputFlags.prepare(modelFlags.inputsWith(files));
    List<String> models = jobs.stream().map(Job::model).distinct().limit(2).toList();
    if (outputFlags.hasFiles() && models.size() > 1) {
      throw Refusal.usage(
          "--csv and --html show one model, so solve "
              + String.join(" and ", models)
              + " in separate commands");
    }
    interruption.waitForResults();
    for (int i = 0;
        !jobs.isEmpty() && (outputFlags.hasFiles() || !console.hasOutputFailed());
        i++) {
      Path file = jobs.element().file();
      if (i > 0 && interruption.isRequested()) {
        String more = jobs.size() > 1 ? " (and " + (jobs.size() - 1) + " more)" : "";
        console.error(ExitStatus.UNFINISHED, file, "stopped before it started" + more);
        break;
      }
      // The job leaves the queue first, so that a long sweep's inputs are freed for its report.
      console.attempt(() -> show(file, solve(jobs.remove()), modelFlags, files.size() > 1));
    }
    // With nothing to show, an earlier run's files are worth more than empty ones.
    if (forFiles.stream().anyMatch(stored -> !stored.result().results().isEmpty())) {
      outputFlags.writeFiles(
          ResultMerger.merge(forFiles, warning -> console.warn(Console.PROGRAM, warning)), console);
    }
  }

  private void read(Path file, ModelFlags modelFlags) {
    if (FileKind.of(file) == FileKind.DRN && options.simulationSeed() == null) {
      modelFlags.refuseChoices(file, "full");
      workFlags.refuseProcess(file);
      jobs.add(new Job(file, null));
    } else {
      modelFlags.read(file, console).ifPresent(study -> jobs.add(new Job(file, study)));
    }
  }

  private ModelResult solve(Job job) {
    Study study = job.study();
    if (study != null) {
      return workFlags.solve(study, options, console);
    }
    try (ProgressLine progress = ProgressLine.start(console, 1)) {
      return Drn.solve(job.file(), options.withProgress(progress::bounds));
    } catch (IOException e) {
      throw Refusal.unreadable(job.file(), e);
    }
  }

  private void show(Path file, ModelResult solved, ModelFlags modelFlags, boolean amongOthers) {
    ModelResult result = modelFlags.withWarnings(file, solved);
    if (outputFlags.hasFiles()) {
      forFiles.add(new ResultFile(file, result));
    }
    if (outputFlags.json || !result.results().isEmpty()) {
      if (amongOthers && !outputFlags.json) {
        console.print((printedAny ? "\n" : "") + "== " + file + " ==\n");
      }
      // On a terminal, the model's warnings already stand just above the text.
      outputFlags.print(outputFlags.json || !console.isOneScreen() ? result : solved, console);
      printedAny = true;
    }
    IncompleteResults.report(file, result, console);
  }
}
