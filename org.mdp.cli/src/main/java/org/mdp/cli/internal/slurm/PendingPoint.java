package org.mdp.cli.internal.slurm;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
import org.mdp.cli.internal.work.PointKey;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ShopSize;

/**
 * A point that has no result yet, what it is expected to need, and how often it was tried. The
 * estimate of its time only balances the tasks, so it may be rough.
 */
final class PendingPoint {
  private static final double SECONDS_OF_TASK = 0.001;
  private static final double SECONDS_OF_STATE = 2e-6;
  private static final double SECONDS_OF_SIMULATION = 2;
  private static final int SEARCH_SLOWDOWN = 1000;
  private static final int ITERATION_SLOWDOWN = 50;

  /** The solver's threads pay for themselves from about this many states on. */
  private static final double STATES_OF_CORE = 1e6;

  private static final int MOST_CORES = 4;

  /** A task gets at least this much memory, and otherwise a power of two. */
  private static final long LEAST_MEGABYTES = 1024;

  /** This is the point's position in the study. */
  final int index;

  final PointKey key;
  final double seconds;
  final int cores;

  /** This is the least memory that a node must have for it. */
  final long leastMegabytes;

  long megabytes;

  /**
   * It counts the tasks that ended while they were solving this point, or before they began any.
   */
  int failures;

  /** It counts the tasks that held this point and ended without finishing any. */
  int fruitlessTasks;

  PendingPoint(int index, PointKey key, SolverInput input, SolveOptions options) {
    this.index = index;
    this.key = key;
    ShopSize size = Solver.size(input.shop());
    double states = Math.min(size.states().doubleValue(), 1e12);
    seconds = input.tasks().stream().mapToDouble(task -> seconds(task, states, options)).sum();
    cores = (int) Math.min(MOST_CORES, Math.ceil(states / STATES_OF_CORE));
    long heap =
        size.heapBytes().shiftRight(20).min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
    leastMegabytes = ArrayFolder.memoryFor(heap + 1);
    megabytes = Math.max(LEAST_MEGABYTES, 2 * Long.highestOneBit(leastMegabytes - 1));
  }

  private static double seconds(Task task, double states, SolveOptions options) {
    double seconds = SECONDS_OF_TASK + SECONDS_OF_STATE * states;
    Duration limit = options.timeLimit();
    if (task instanceof Task.Solve solve && solve.method() != Method.BEST) {
      seconds *= ITERATION_SLOWDOWN;
    } else if (task instanceof Task.Solve && task.observation() != null) {
      seconds *= SEARCH_SLOWDOWN;
      limit = Objects.requireNonNullElse(limit, SolveOptions.DEFAULT_SEARCH_TIME);
    }
    return Math.min(seconds, limit == null ? seconds : limit.toMillis() / 1e3 + SECONDS_OF_TASK)
        + (options.simulationSeed() == null ? 0 : SECONDS_OF_SIMULATION);
  }
}
