package org.mdp.solver.internal.chain;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.run.Workers;

/**
 * The mean time that a chain spends in each node until it is killed: x (diag(kill) - Q) = inflow.
 * Small times are found with the same relative accuracy as large ones, by elimination where that is
 * cheap or where iteration fails.
 */
final class Occupation {
  /** Beyond this, a time is near enough to overflow to count as infinite. */
  static final double LONGEST = 1e250;

  /** An elimination of so few operations takes no noticeable time. */
  private static final double FEW_OPERATIONS = 2e7;

  private final Chain chain;
  private final double[] kill;
  private final Workers workers;
  private @Nullable BlockElimination elimination;
  private @Nullable OccupationIteration iteration;
  private final double substitution;
  private double operations;

  /**
   * Prepares the solves.
   *
   * @param tolerance the share of its flow by which an iteration may leave a node out of balance
   */
  Occupation(Chain chain, double[] kill, double tolerance, Workers workers) {
    this.chain = chain;
    this.kill = kill;
    this.workers = workers;
    substitution = operationsToSubstitute(chain);
    if (eliminates(chain)) {
      elimination = new BlockElimination(chain, kill, workers);
    } else {
      iteration = new OccupationIteration(chain, kill, tolerance, workers);
    }
  }

  static boolean eliminates(Chain chain) {
    return BlockElimination.isQuick(chain) || sumOverLevels(chain, 3) <= FEW_OPERATIONS;
  }

  /** About how many multiplications one solve by elimination takes. */
  static double operationsToSubstitute(Chain chain) {
    return 3 * sumOverLevels(chain, 2) + 20.0 * chain.size;
  }

  private static double sumOverLevels(Chain chain, int power) {
    double sum = 0;
    for (int level = 0; level < chain.levels; level++) {
      sum += Math.pow(chain.levelStart[level + 1] - chain.levelStart[level], power);
    }
    return sum;
  }

  /**
   * Writes the times, and says whether they can be trusted. Their sum may be above {@link #LONGEST}
   * or not a number; then it means only that.
   *
   * @param time on entry a guess, or zeros
   * @param smallestFlow given the times, the smallest flow through a node that matters
   */
  boolean solve(double[] inflow, double[] time, ToDoubleFunction<double[]> smallestFlow) {
    if (iteration != null) {
      boolean converged = iteration.solve(inflow, time, smallestFlow);
      operations = iteration.operations();
      if (converged || !BlockElimination.isBearable(chain)) {
        return converged;
      }
    }
    if (elimination == null) {
      iteration = null;
      elimination = new BlockElimination(chain, kill, workers);
    }
    elimination.solveTransposed(inflow, time);
    operations += substitution;
    return true;
  }

  /** About how many multiplications the solves have taken so far. */
  double operations() {
    return operations;
  }
}
