package org.mdp.solver.internal.run;

import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.options.Progress;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Warning;

/** The tolerance and the limits of one task, and where its progress goes. */
public final class Budget {
  private static final long PROGRESS_NANOS = 200_000_000;

  /** How long a stopped task may still spend on the cost and the measures of its policy. */
  private static final long GRACE_NANOS = 2_000_000_000;

  private static final long NEVER = Long.MAX_VALUE;

  /** Gets the bounds so far. */
  @FunctionalInterface
  private interface Listener {
    void progress(long iterations, double lowerBound, double upperBound);
  }

  private final double tolerance;
  private final long limitNanos;
  private final @Nullable Long iterationLimit;
  private final int threads;
  private final BooleanSupplier cancelled;
  private final Listener listener;
  private final long start = System.nanoTime();
  private volatile long stoppedAt = NEVER;
  private long reportedAt;

  private Budget(
      double tolerance,
      @Nullable Duration timeLimit,
      @Nullable Long iterationLimit,
      int threads,
      BooleanSupplier cancelled,
      Listener listener) {
    this.tolerance = tolerance;
    this.limitNanos =
        timeLimit == null || timeLimit.toDays() > 36_500 ? NEVER : timeLimit.toNanos();
    this.iterationLimit = iterationLimit;
    this.threads = threads;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** Starts the clock of the task with this name. */
  public static Budget of(String task, SolveOptions options) {
    return new Budget(
        options.tolerance(),
        options.timeLimit(),
        options.iterationLimit(),
        options.threads(),
        options.cancelled(),
        (iterations, lower, upper) ->
            options.progress().accept(new Progress(task, iterations, lower, upper)));
  }

  /**
   * A budget for a subproblem. It stops when this one does, counts its own iterations and reports
   * no progress.
   */
  public Budget inner() {
    return inner(() -> false);
  }

  /** Like {@link #inner()}, with one more reason to stop. */
  public Budget inner(BooleanSupplier alsoStop) {
    BooleanSupplier stop = () -> stopped() || alsoStop.getAsBoolean();
    return new Budget(tolerance, null, null, threads, stop, (iterations, lower, upper) -> {});
  }

  /**
   * A budget for the work after the method has ended. It stops when {@link #finishingWorkers} do.
   */
  public Budget finishing() {
    return new Budget(
        tolerance,
        null,
        null,
        threads,
        finishingWorkers().stop(),
        (iterations, lower, upper) -> {});
  }

  public double tolerance() {
    return tolerance;
  }

  /** The user's limit on iterations, or else the method's own. */
  public long iterationLimit(long otherwise) {
    return iterationLimit == null ? otherwise : iterationLimit;
  }

  /** Workers that stop at the time limit or on cancellation. */
  public Workers workers() {
    return new Workers(threads, this::stopped);
  }

  /** Workers that go on a little longer, to finish an answer. */
  public Workers finishingWorkers() {
    return new Workers(threads, () -> stopped() && elapsed() - stoppedAt > grace());
  }

  /** Someone who cancels is waiting; after a long time limit, a full answer matters more. */
  private long grace() {
    return cancelled() ? GRACE_NANOS : Math.max(GRACE_NANOS, stoppedAt / 2);
  }

  public boolean stopped() {
    if (stoppedAt == NEVER && (cancelled() || elapsed() > limitNanos)) {
      stoppedAt = elapsed();
    }
    return stoppedAt != NEVER;
  }

  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  /** The share of the time limit that has gone; 0 without one. */
  public double timeUsed() {
    return limitNanos == NEVER ? 0 : (double) elapsed() / limitNanos;
  }

  /**
   * The warning for a method that ended before its bounds met, after so many iterations of the
   * named kind.
   */
  public Warning whyUnfinished(long iterations, String unit) {
    String done =
        String.format(Locale.ROOT, "%,d %s%s", iterations, unit, iterations == 1 ? "" : "s");
    if (cancelled()) {
      return new Warning("cancelled", "The run was cancelled after " + done + ".");
    } else if (stopped()) {
      return new Warning(
          "timeLimit", "The time limit came after " + done + ". A longer one narrows the bounds.");
    }
    return new Warning("iterationLimit", "The run stopped at its limit of " + done + ".");
  }

  public double seconds() {
    return elapsed() / 1e9;
  }

  public void report(long iterations, double lowerBound, double upperBound) {
    if (elapsed() - reportedAt >= PROGRESS_NANOS) {
      reportedAt = elapsed();
      listener.progress(iterations, lowerBound, upperBound);
    }
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
