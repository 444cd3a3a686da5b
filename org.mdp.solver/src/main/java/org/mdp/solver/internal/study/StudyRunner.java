package org.mdp.solver.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.ShopSize;
import org.mdp.solver.result.TaskResult;

/** One run of a study: its points in parallel, their results in the study's order. */
public final class StudyRunner {
  private final Study study;
  private final SolveOptions options;
  private final Consumer<ModelResult> eachFinishedPoint;
  private final int workers;
  private final PointSolver solver;
  private final AtomicInteger nextPoint = new AtomicInteger();
  private final AtomicReferenceArray<ModelResult> finished;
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
    long ready = study.points().stream().filter(Study.Ready.class::isInstance).count();
    workers = (int) Math.max(1, Math.min(options.threads(), ready));
    solver = new PointSolver(options.withCancellation(this::isCancelled), workers, solve, size);
    finished = new AtomicReferenceArray<>(study.points().size());
  }

  /** Interrupting the calling thread cancels the run, and leaves the thread interrupted. */
  public ModelResult run() {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < workers; i++) {
      Thread thread = new Thread(this::work, "mdpm-study-" + i);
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
    return collect();
  }

  private boolean isCancelled() {
    return stopped || options.cancelled().getAsBoolean();
  }

  private void work() {
    try {
      for (int i = nextPoint.getAndIncrement();
          i < finished.length();
          i = nextPoint.getAndIncrement()) {
        ModelResult result = resultOf(study.points().get(i));
        if (result != null) {
          finished.set(i, result);
          announce(result);
        }
      }
    } catch (RuntimeException | Error e) {
      thrown.compareAndSet(null, e);
      stopped = true;
    }
  }

  /** Null for a point that was cancelled before it started. */
  private @Nullable ModelResult resultOf(Study.Point point) {
    if (point instanceof Study.Invalid invalid) {
      return failed(point, Failure.Kind.INVALID, invalid.message());
    }
    return isCancelled() ? null : solver.solve(((Study.Ready) point).input());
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

  private ModelResult collect() {
    List<TaskResult> results = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    Set<FittedTime> fits = new LinkedHashSet<>();
    for (int i = 0; i < finished.length(); i++) {
      ModelResult point =
          finished.get(i) == null
              ? failed(study.points().get(i), Failure.Kind.CANCELLED, "stopped before it started")
              : requireNonNull(finished.get(i));
      results.addAll(point.results());
      failures.addAll(point.failures());
      fits.addAll(point.fits());
    }
    return new ModelResult(study.model(), study.swept(), results, failures, List.copyOf(fits));
  }

  private ModelResult failed(Study.Point point, Failure.Kind kind, String message) {
    Failure failure = new Failure(kind, null, point.parameters(), message);
    return new ModelResult(study.model(), study.swept(), List.of(), List.of(failure), List.of());
  }
}
