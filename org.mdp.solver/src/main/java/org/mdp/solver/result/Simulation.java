package org.mdp.solver.result;

import java.util.List;

/**
 * A seeded run of a policy, as a check of its computed figures.
 *
 * @param time simulated and counted, after the warm-up
 * @param confidence of each interval, such as 0.99
 */
public record Simulation(
    long seed, long events, double time, double confidence, List<Estimate> estimates) {
  public Simulation {
    estimates = List.copyOf(estimates);
  }

  /**
   * A confidence interval beside the computed value.
   *
   * @param measure such as "cost", "meanBroken" or "slow.utilisation"
   */
  public record Estimate(String measure, double computed, double mean, double halfWidth) {
    public boolean agrees() {
      return Math.abs(mean - computed) <= halfWidth + 1e-9 * Math.abs(computed);
    }
  }
}
