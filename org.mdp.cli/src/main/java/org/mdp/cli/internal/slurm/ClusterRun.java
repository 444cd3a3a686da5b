package org.mdp.cli.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ProgressLine;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.slurm.ArrayJobs.Ended;
import org.mdp.cli.internal.slurm.Packing.JobArray;
import org.mdp.cli.internal.slurm.Retries.GivenUp;
import org.mdp.cli.internal.slurm.Scheduler.Cluster;
import org.mdp.cli.internal.slurm.Scheduler.TaskStatus;
import org.mdp.cli.internal.work.Journal.State;
import org.mdp.cli.internal.work.PointKey;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.study.Checkpoint;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;

/**
 * Has a cluster solve the points that a work folder lacks. Afterwards it is a checkpoint that has
 * an answer for every point, so a local run of the study only puts them in order.
 */
public final class ClusterRun implements Checkpoint {
  /** Polls grow rarer as a run goes on, to spare the controller that all users share. */
  private static final long SHORTEST_PAUSE_MILLIS = 500;

  private static final long LONGEST_PAUSE_MILLIS = 15_000;
  private static final long NAP_MILLIS = 50;

  /** A controller that restarts is silent for a while, and the jobs run on meanwhile. */
  private static final long LONGEST_SILENCE_MILLIS = 15 * 60_000;

  private static final int MOST_WARNINGS = 5;
  private static final Pattern TOO_MANY_JOBS = Pattern.compile("MaxSubmitJob");

  /** Reasons for waiting that may never pass unless somebody acts. */
  private static final Pattern STUCK =
      Pattern.compile(
          "(Partition|JobHeld|BadConstraints|ReqNodeNotAvail|DependencyNever|Invalid|\\w+PerJob).*");

  private final Study study;
  private final SolveOptions options;
  private final WorkFolder work;
  private final Console console;
  private final List<PendingPoint> pending = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private Retries retries;
  private int found;

  public ClusterRun(Study study, SolveOptions options, WorkFolder work, Console console) {
    this.study = study;
    this.options = options;
    this.work = work;
    this.console = console;
    retries = new Retries(work, 0);
    for (int i = 0; i < study.points().size(); i++) {
      if (study.points().get(i) instanceof Study.Ready ready) {
        PointKey key = PointKey.of(ready.input(), options);
        if (work.stateOf(key) == State.FINISHED) {
          found++;
        } else {
          pending.add(new PendingPoint(i, key, ready.input(), options));
        }
      }
    }
  }

  /** Returns how many points need no solving. */
  public int found() {
    return found;
  }

  /**
   * Returns when every point is finished or given up, or after a cancellation. No job is left.
   *
   * @throws Refusal if the cluster does not take the first jobs
   */
  public void solveOn(Scheduler scheduler, int mostCores) {
    if (pending.isEmpty()) {
      return;
    }
    ArrayJobs jobs = new ArrayJobs(scheduler, work);
    boolean submitted = false;
    try (ProgressLine progress = ProgressLine.start(console, study.points().size())) {
      Cluster cluster = scheduler.cluster();
      Set<String> leftOver = jobs.cancelAll();
      if (!leftOver.isEmpty()) {
        warn("cancelled what an earlier run left in the queue: job " + String.join(", ", leftOver));
      }
      retries = new Retries(work, cluster.mostMegabytes());
      try {
        submit(fitting(cluster), jobs, cluster, mostCores);
        submitted = true;
        follow(jobs, cluster, mostCores, progress);
      } finally {
        cancel(jobs);
      }
    } catch (IOException e) {
      // Ctrl-C also ends the command that is running, a moment before we hear of it.
      pause(SHORTEST_PAUSE_MILLIS);
      if (!submitted && !isCancelled()) {
        throw Refusal.usage(String.valueOf(e.getMessage()));
      } else if (!isCancelled()) {
        giveUp(pending, e);
      }
    }
    pending.clear();
  }

  /** Gives up the others, which would wait in the queue only to be refused by the solver. */
  private List<PendingPoint> fitting(Cluster cluster) {
    List<PendingPoint> fitting = new ArrayList<>();
    long most = cluster.mostMegabytes();
    GivenUp loss =
        new GivenUp(
            Failure.Kind.TOO_LARGE,
            "it needs more than the "
                + Numbers.count(most)
                + " MB of the partition's largest node: name another partition with --sbatch, or make the model smaller");
    for (PendingPoint point : pending) {
      if (point.leastMegabytes <= most) {
        fitting.add(point);
      } else {
        retries.giveUp(point, loss);
      }
    }
    return fitting;
  }

  /**
   * An account's limit on queued jobs shows only in a refusal. Then fewer, longer tasks are tried.
   */
  private void submit(List<PendingPoint> points, ArrayJobs jobs, Cluster cluster, int mostCores)
      throws IOException {
    for (JobArray array : Packing.of(points, cluster, mostCores)) {
      try {
        if (!isCancelled()) {
          jobs.submit(array, study, options);
        }
      } catch (IOException e) {
        if (array.tasks().size() == 1
            || !TOO_MANY_JOBS.matcher(String.valueOf(e.getMessage())).find()) {
          throw e;
        }
        Cluster smaller = new Cluster(cluster.nodes(), array.tasks().size() / 2);
        submit(array.tasks().stream().flatMap(List::stream).toList(), jobs, smaller, mostCores);
      }
    }
  }

  private void follow(ArrayJobs jobs, Cluster cluster, int mostCores, ProgressLine progress)
      throws IOException {
    long start = millis();
    long answered = start;
    List<PendingPoint> again = new ArrayList<>();
    while ((!jobs.isIdle() || !again.isEmpty()) && !isCancelled()) {
      pause(Math.min(LONGEST_PAUSE_MILLIS, SHORTEST_PAUSE_MILLIS + (millis() - start) / 30));
      try {
        jobs.poll().forEach(ended -> again.addAll(pointsToRetry(ended)));
        answered = millis();
      } catch (IOException e) {
        if (millis() - answered > LONGEST_SILENCE_MILLIS) {
          throw e;
        } else if (millis() - answered > 4 * LONGEST_PAUSE_MILLIS) {
          warn(e.getMessage() + "; still trying");
        }
        continue;
      }
      show(jobs.active(), progress);
      try {
        submit(again, jobs, cluster, mostCores);
        again.clear();
      } catch (IOException e) {
        // A full queue has room again when our other tasks end.
        again.removeAll(jobs.openPoints());
        if (jobs.isIdle()) {
          giveUp(again, e);
          again.clear();
        }
      }
    }
  }

  private List<PendingPoint> pointsToRetry(Ended ended) {
    ArrayJobs.Task task = ended.task();
    String ending =
        "task "
            + task.name()
            + " "
            + describe(ended.state())
            + (Files.exists(task.log())
                ? "; its log is " + task.log()
                : " and left no log: can the nodes write to " + work.path() + "?");
    List<PendingPoint> again =
        retries.after(task.points(), ended.state().equals("OUT_OF_MEMORY"), ending);
    if (!again.isEmpty() && !isCancelled()) {
      warn("submitting " + Numbers.count(again.size(), "point") + " again: " + ending);
    }
    return again;
  }

  private static String describe(String state) {
    return switch (state) {
      case "" -> "was lost";
      case "COMPLETED" -> "had too little memory";
      case "OUT_OF_MEMORY" -> "ran out of memory";
      case "TIMEOUT", "DEADLINE" -> "ran out of time";
      case "NODE_FAIL", "BOOT_FAIL" -> "lost its node";
      case "FAILED" -> "failed";
      default -> "was " + state.toLowerCase(Locale.ROOT);
    };
  }

  private void show(List<TaskStatus> active, ProgressLine progress) {
    long open = pending.stream().filter(point -> work.stateOf(point.key) != State.FINISHED).count();
    List<TaskStatus> waiting = active.stream().filter(TaskStatus::isWaiting).toList();
    progress.tasks(
        study.points().size() - (int) open, active.size() - waiting.size(), waiting.size());
    for (TaskStatus task : waiting) {
      if (STUCK.matcher(task.reason()).matches()) {
        warn(
            "job "
                + task.job()
                + " waits, and Slurm's reason is "
                + task.reason()
                + "; Ctrl-C cancels it");
      }
    }
  }

  private void cancel(ArrayJobs jobs) {
    try {
      jobs.cancelAll();
    } catch (IOException e) {
      console.warn(
          work.path(), "some jobs may run on (see 'squeue --me'), since " + e.getMessage());
    }
  }

  private void giveUp(List<PendingPoint> points, IOException cause) {
    GivenUp loss = new GivenUp(Failure.Kind.CANCELLED, String.valueOf(cause.getMessage()));
    points.stream()
        .filter(point -> retries.lossOf(point.index) == null)
        .forEach(point -> retries.giveUp(point, loss));
  }

  private void warn(String message) {
    if (warned.size() < MOST_WARNINGS && warned.add(message)) {
      console.warn(work.path(), message);
    }
  }

  private boolean isCancelled() {
    return options.cancelled().getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  private void pause(long millis) {
    try {
      for (long left = millis; left > 0 && !isCancelled(); left -= NAP_MILLIS) {
        Thread.sleep(NAP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public ModelResult find(int point, SolverInput input) {
    ModelResult result = work.resultOf(PointKey.of(input, options));
    if (result != null) {
      return result;
    }
    GivenUp loss = retries.lossOf(point);
    Failure failure =
        loss == null
            ? new Failure(
                Failure.Kind.CANCELLED, null, input.parameters(), "stopped before it finished")
            : new Failure(loss.kind(), null, input.parameters(), loss.message());
    return new ModelResult(input.model(), input.swept(), List.of(), List.of(failure), List.of());
  }
}
