package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.List;

/**
 * Asks how likely a chain is to be alive at some times, and what accrues until the last of them.
 *
 * @param kill a rate for each node
 * @param rewards each with a rate for each node
 * @param times ascending, and above 0
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's input, never compared.
record TransientProblem(
    Chain chain, double[] kill, int start, List<double[]> rewards, double[] times) {

  /** The relative error allowed in each reward, and in the survival at the horizon. */
  static final double TOLERANCE = 1e-7;

  /** The absolute error allowed in the survival at earlier times. */
  static final double CURVE_TOLERANCE = 1e-5;

  /** A smaller chance or share may be given as 0. */
  static final double TINY = 1e-150;

  /**
   * The figures that were asked for.
   *
   * @param survival by time; not a number at an earlier time where it is not accurate enough
   * @param accrued by reward
   */
  @SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
  record Solution(double[] survival, double[] accrued) {}

  double horizon() {
    return times[times.length - 1];
  }

  double fastestRate() {
    double fastest = 0;
    for (int node = 0; node < chain.size; node++) {
      fastest = Math.max(fastest, chain.exitRate(node) + kill[node]);
    }
    return fastest;
  }

  /** The largest size of each reward. */
  double[] largestRewards() {
    return rewards.stream()
        .mapToDouble(reward -> Arrays.stream(reward).map(Math::abs).max().orElse(0))
        .toArray();
  }

  /** The sum of each reward over the nodes, with these weights. */
  double[] weigh(double[] weights) {
    double[] sums = new double[rewards.size()];
    Arrays.setAll(sums, i -> OccupationIteration.dot(weights, rewards.get(i), 0, chain.size));
    return sums;
  }
}
