package org.mdp.solver.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A seeded run of a policy, as a check of its computed figures.
 *
 * @param time simulated and counted, after the warm-up
 * @param confidence of each interval, such as 0.99
 * @param trueTimes null where every time is solved as given, or a note says why it is missing
 * @param notes what could not be simulated, and why
 */
public record Simulation(
    long seed,
    long events,
    double time,
    double confidence,
    List<Estimate> estimates,
    @Nullable TrueTimes trueTimes,
    List<Warning> notes) {
  public Simulation {
    estimates = List.copyOf(estimates);
    notes = List.copyOf(notes);
  }

  public Simulation(
      long seed, long events, double time, double confidence, List<Estimate> estimates) {
    this(seed, events, time, confidence, estimates, null, List.of());
  }

  /**
   * A confidence interval beside the computed value.
   *
   * @param measure such as "cost", "meanBroken", "slow.utilisation" or "horizon.downtime"
   */
  public record Estimate(String measure, double computed, double mean, double halfWidth) {
    public boolean agrees() {
      return Math.abs(mean - computed) <= halfWidth + 1e-9 * Math.abs(computed);
    }
  }

  /**
   * The same policy, run with named distributions and logged times in place of their Coxian
   * stand-ins. A figure that does not agree here shows the effect of the stand-ins, and no fault.
   *
   * @param times the names of those that were replaced
   * @param estimates the cost first
   */
  public record TrueTimes(List<String> times, List<Estimate> estimates) {
    public TrueTimes {
      times = List.copyOf(times);
      estimates = List.copyOf(estimates);
    }
  }
}
