package org.mdp.solver.options;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How tasks are run. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** How long a search under an observation runs unless a time limit is given. */
  public static final Duration DEFAULT_SEARCH_TIME = Duration.ofSeconds(30);

  private double tolerance = 1e-6;
  private @Nullable Duration timeLimit;
  private @Nullable Long iterationLimit;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long memoryLimit = Runtime.getRuntime().maxMemory();
  private boolean policyRows;
  private @Nullable Long simulationSeed;
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Progress> progress = ignored -> {};

  private SolveOptions() {}

  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** The relative distance between the bounds at which a result is optimal; 1e-6 by default. */
  public SolveOptions withTolerance(double value) {
    require(value > 0 && value < 1, "the tolerance must be between 0 and 1, not " + value);
    return with(copy -> copy.tolerance = value);
  }

  /** Limits the time of each task. Without a limit, only searches under an observation have one. */
  public SolveOptions withTimeLimit(Duration value) {
    require(!value.isNegative() && !value.isZero(), "the time limit must be above 0");
    return with(copy -> copy.timeLimit = value);
  }

  /** Limits each task's improvements, iterations, search nodes or steps, as its method counts. */
  public SolveOptions withIterationLimit(long value) {
    require(value > 0, "the iteration limit must be at least 1, not " + value);
    return with(copy -> copy.iterationLimit = value);
  }

  /** The most threads to use. Results do not depend on it. */
  public SolveOptions withThreads(int value) {
    require(value > 0, "the number of threads must be at least 1, not " + value);
    return with(copy -> copy.threads = value);
  }

  /** The heap that a task may need before it is refused; all of the JVM's by default. */
  public SolveOptions withMemoryLimit(long bytes) {
    require(bytes > 0, "the memory limit must be above 0, not " + bytes);
    return with(copy -> copy.memoryLimit = bytes);
  }

  /** Whether results list the decision in every cell of states that look alike. */
  public SolveOptions withPolicyRows(boolean value) {
    return with(copy -> copy.policyRows = value);
  }

  /** Checks each result's policy by a simulation from this seed. */
  public SolveOptions withSimulation(long seed) {
    return with(copy -> copy.simulationSeed = seed);
  }

  /**
   * Sets a test that is polled from any thread. Once it is true, the running task ends with its
   * bounds so far.
   */
  public SolveOptions withCancellation(BooleanSupplier value) {
    return with(copy -> copy.cancelled = value);
  }

  /** Sets a listener that is called from any thread, several times a second at most. */
  public SolveOptions withProgress(Consumer<Progress> value) {
    return with(copy -> copy.progress = value);
  }

  public double tolerance() {
    return tolerance;
  }

  public @Nullable Duration timeLimit() {
    return timeLimit;
  }

  public @Nullable Long iterationLimit() {
    return iterationLimit;
  }

  public int threads() {
    return threads;
  }

  public long memoryLimit() {
    return memoryLimit;
  }

  public boolean policyRows() {
    return policyRows;
  }

  public @Nullable Long simulationSeed() {
    return simulationSeed;
  }

  public BooleanSupplier cancelled() {
    return cancelled;
  }

  public Consumer<Progress> progress() {
    return progress;
  }

  private SolveOptions with(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.tolerance = tolerance;
    copy.timeLimit = timeLimit;
    copy.iterationLimit = iterationLimit;
    copy.threads = threads;
    copy.memoryLimit = memoryLimit;
    copy.policyRows = policyRows;
    copy.simulationSeed = simulationSeed;
    copy.cancelled = cancelled;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
