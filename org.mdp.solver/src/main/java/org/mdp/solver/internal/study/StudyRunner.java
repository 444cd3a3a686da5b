package org.mdp.solver.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.ShopSize;

/** One run of a study: its points in parallel, their results in the study's order. */
public final class StudyRunner {
  private final Study study;
  private final SolveOptions options;
  private final Consumer<ModelResult> eachFinishedPoint;
  private final int workers;
  private final PointSolver solver;
  private final AtomicInteger nextPoint = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
  private volatile boolean stopped;

  /**
   * Prepares a run.
   *
   * @param eachFinishedPoint called from any thread, one call at a time, as points finish
   */
  public StudyRunner(
      Study study,
      SolveOptions options,
      Consumer<ModelResult> eachFinishedPoint,
      BiFunction<SolverInput, SolveOptions, ModelResult> solve,
      Function<Shop, ShopSize> size) {
    this.study = study;
    this.options = options;
    this.eachFinishedPoint = eachFinishedPoint;
    long ready = study.inputs().limit(options.threads()).count();
    workers = (int) Math.max(1, ready);
    solver = new PointSolver(options.withCancellation(this::isCancelled), workers, solve, size);
  }

  /** Interrupting the calling thread cancels the run, and leaves the thread interrupted. */
  public ModelResult run() {
    return run(Checkpoint.NONE);
  }

  /** Solves only the points that the checkpoint lacks, and adds them to it. */
  public ModelResult run(Checkpoint checkpoint) {
    StudyResults results = new StudyResults(study);
    solveAll(checkpoint, results);
    return results.whole();
  }

  /** As {@link #run(Checkpoint)}, for a caller that needs the results only in the checkpoint. */
  public void fill(Checkpoint checkpoint) {
    solveAll(checkpoint, null);
  }

  private void solveAll(Checkpoint checkpoint, @Nullable StudyResults results) {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < workers; i++) {
      Thread thread = new Thread(() -> work(checkpoint, results), "mdpm-study-" + i);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    awaitAll(threads);
    Throwable failure = thrown.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  private boolean isCancelled() {
    return stopped || options.cancelled().getAsBoolean();
  }

  private void work(Checkpoint checkpoint, @Nullable StudyResults results) {
    try {
      for (int i = nextPoint.getAndIncrement();
          i < study.points().size();
          i = nextPoint.getAndIncrement()) {
        ModelResult result = resultOf(i, checkpoint, results == null ? null : results.overflow());
        if (result != null) {
          if (results != null) {
            results.put(i, result);
          }
          announce(result);
        }
      }
    } catch (RuntimeException | Error e) {
      thrown.compareAndSet(null, e);
      stopped = true;
    }
  }

  /** Returns null for a point that was cancelled before it started. */
  private @Nullable ModelResult resultOf(
      int index, Checkpoint checkpoint, @Nullable String overflow) {
    Study.Point point = study.points().get(index);
    if (point instanceof Study.Invalid invalid) {
      return StudyResults.failed(study, point, Failure.Kind.INVALID, invalid.message());
    } else if (overflow != null) {
      return StudyResults.failed(study, point, Failure.Kind.TOO_LARGE, overflow);
    }
    SolverInput input = ((Study.Ready) point).input();
    ModelResult result = checkpoint.find(index, input);
    if (result == null && !isCancelled()) {
      result = solver.solve(input);
      // A cancellation may have cut it short.
      if (!isCancelled()) {
        checkpoint.keep(index, input, result);
      }
    }
    return result;
  }

  private synchronized void announce(ModelResult result) {
    eachFinishedPoint.accept(result);
  }

  private void awaitAll(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stopped = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
