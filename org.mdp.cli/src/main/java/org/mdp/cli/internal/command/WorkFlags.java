package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ProgressLine;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.slurm.ClusterRun;
import org.mdp.cli.internal.slurm.SbatchOptions;
import org.mdp.cli.internal.slurm.Slurm;
import org.mdp.cli.internal.work.LocalCheckpoint;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.study.Checkpoint;
import org.mdp.solver.internal.study.StudyRunner;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import picocli.CommandLine.Option;

/** The options that say where a study is solved and kept, and the solving of it there. */
final class WorkFlags {
  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Keep the finished points here, so that the same command resumes.")
  @Nullable Path work;

  @Option(
      names = "--on",
      paramLabel = "PLACE",
      description = "local (default), or slurm, which needs a --work folder that the nodes share.")
  String place = "local";

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      description = "For sbatch, such as%n\"--partition=long --time=2:00:00\".")
  List<String> sbatch = new ArrayList<>();

  private final SolverFlags solverFlags;
  private SbatchOptions sbatchOptions = new SbatchOptions(List.of());

  /** On a cluster, --threads is the most cores that a task asks for. */
  WorkFlags(SolverFlags solverFlags) {
    this.solverFlags = solverFlags;
  }

  private boolean isCluster() {
    return place.equalsIgnoreCase("slurm");
  }

  /** Comes before any file is read. */
  void check() {
    if (!isCluster() && !place.equalsIgnoreCase("local")) {
      throw Refusal.usage("--on takes local or slurm, not '" + place + "'");
    } else if (isCluster() && work == null) {
      throw Refusal.usage(
          "--on slurm needs --work DIR, a folder that the nodes can read and write");
    } else if (!isCluster() && !sbatch.isEmpty()) {
      throw Refusal.usage("--sbatch needs --on slurm");
    }
    sbatchOptions = SbatchOptions.parse(sbatch);
  }

  void refuseProcess(Path file) {
    if (work != null) {
      throw Refusal.usage(
          file, "--work and --on are for the points of a model; a DRN file has none");
    }
  }

  ModelResult solve(Study study, SolveOptions options, Console console) {
    if (work == null) {
      return run(study, options, Checkpoint.NONE, console);
    }
    try (WorkFolder folder = WorkFolder.open(work)) {
      int kept = folder.readEarlierRuns();
      if (isCluster()) {
        ClusterRun cluster = new ClusterRun(study, options, folder, console);
        sayResumed(cluster.found(), kept, study, console);
        cluster.solveOn(
            new Slurm(sbatchOptions),
            Objects.requireNonNullElse(solverFlags.threads, Integer.MAX_VALUE));
        return run(study, options, cluster, console);
      }
      try (LocalCheckpoint local = new LocalCheckpoint(folder, options, console)) {
        ModelResult result = run(study, options, local, console);
        sayResumed(local.found(), kept, study, console);
        return result;
      }
    }
  }

  private static ModelResult run(
      Study study, SolveOptions options, Checkpoint checkpoint, Console console) {
    try (ProgressLine progress = ProgressLine.start(console, study.points().size())) {
      SolveOptions watched = options.withProgress(progress::bounds);
      return new StudyRunner(
              study, watched, point -> progress.pointFinished(), Solver::solve, Solver::size)
          .run(checkpoint);
    }
  }

  private void sayResumed(int found, int kept, Study study, Console console) {
    if (found > 0) {
      String all = Numbers.count(study.points().size(), "point");
      console.say(work + ": " + Numbers.count(found) + " of " + all + " taken from earlier runs");
    } else if (kept > 0) {
      console.say(
          work + ": nothing is taken from earlier runs, which had another model, log or options");
    }
  }
}
