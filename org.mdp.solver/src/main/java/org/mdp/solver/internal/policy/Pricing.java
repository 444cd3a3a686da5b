package org.mdp.solver.internal.policy;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Evaluates rules that are to stand in for a policy. */
record Pricing(
    SolvedPolicy policy, Function<Policy, @Nullable Double> evaluation, BooleanSupplier stop) {

  /** Costs this close, relatively, are the same. */
  static final double SAME_COST = 1e-9;

  /** States in all evaluations together. */
  private static final double EFFORT = 100_000;

  /** A search under an observation has evaluated many policies already. */
  private static final int EXTRA_EFFORT_WHEN_OBSERVING = 10;

  private static final int MOST_EVALUATIONS = 200;

  /** Null once the run has stopped. */
  @Nullable Double costOf(Policy rules) {
    return stop.getAsBoolean() ? null : evaluation.apply(rules);
  }

  boolean isThePolicysCost(@Nullable Double cost) {
    return cost != null && Math.abs(cost - policy.cost()) <= SAME_COST * policy.cost();
  }

  /** How many evaluations would go unnoticed beside the solve; none in a large shop. */
  int affordable() {
    // Roughly: every number broken, with every way to spread members over off and the phases.
    // Any one server may be idle besides.
    double states = (1 + policy.shop().servers().size() / 2.0) * (policy.shop().population() + 1);
    for (Server server : policy.shop().servers()) {
      for (int phase = 1; phase <= server.repair().reachablePhases(); phase++) {
        states *= (double) (server.count() + phase) / phase;
      }
    }
    double effort = policy.observation() == null ? EFFORT : EFFORT * EXTRA_EFFORT_WHEN_OBSERVING;
    return (int) Math.min(MOST_EVALUATIONS, effort / states);
  }
}
