package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * How well the line is kept up under a policy. One class counts as down while it lacks a machine.
 *
 * @param downShare the long-run share of time down
 * @param outageRate how often the line goes down, per unit of time
 * @param meanTimeToDown from the start; infinite if it may never be down, null if not computed
 * @param meanWait the time that a failed machine spends waiting for a server; null if some wait for
 *     good, or if failures cease
 * @param waitProbability the share of failures that still wait after the decision that follows
 *     them; null if failures cease
 * @param fillRate the share of failures in the line that find a spare; null if they cease
 */
public record ServiceMeasures(
    double downShare,
    double outageRate,
    @Nullable Double meanTimeToDown,
    @Nullable Double meanWait,
    @Nullable Double waitProbability,
    @Nullable Double fillRate) {

  @Nullable Double figure(String key) {
    return switch (key) {
      case "downShare" -> downShare;
      case "outageRate" -> outageRate;
      case "meanTimeToDown" -> meanTimeToDown;
      case "meanWait" -> meanWait;
      case "waitProbability" -> waitProbability;
      case "fillRate" -> fillRate;
      default -> null;
    };
  }
}
