package org.mdp.solver.internal.policy.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.ShownValues;
import org.mdp.solver.internal.policy.check.StandstillCheck;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.Rules;

/** Judges rules that are to stand in for a policy. */
final class Pricing {
  /** Costs this close, relatively, are the same. */
  static final double SAME_COST = 1e-9;

  /** States in all evaluations together. */
  private static final double EFFORT = 100_000;

  /** With several classes a fit is further off, and tuning gains more. */
  private static final double EFFORT_WITH_CLASSES = 400_000;

  /** A search under an observation has evaluated many policies already. */
  private static final int EXTRA_EFFORT_WHEN_OBSERVING = 10;

  private static final int MOST_EVALUATIONS = 200;

  /** Rules are evaluated up to the number broken that the policy has this seldom. */
  private static final double RARE = 1e-13;

  /** A shorter evaluation may have to be repeated in full, so it must save enough. */
  private static final double MOST_OF_THE_QUEUE = 0.75;

  final SolvedPolicy policy;

  /** Null if the policy sees everything. */
  final @Nullable ShownValues shown;

  final StandstillCheck standstills;
  private final Figures figures;
  private final Evaluator evaluator;

  Pricing(SolvedPolicy policy, StateBox possible, Figures figures, Evaluator evaluator) {
    this.policy = policy;
    this.figures = figures;
    this.evaluator = evaluator;
    Observation observation = policy.observation();
    shown = observation == null ? null : new ShownValues(possible, observation);
    standstills = new StandstillCheck(possible, shown);
  }

  /** Whether a model may hold the rules. They read only what is seen, and are always finite. */
  boolean isAllowed(Policy rules) {
    return standstills.faultOf(rules.rules()) == null;
  }

  /** Null once the run has stopped. */
  @Nullable Double costOf(Policy rules) {
    return evaluator.cost(rules);
  }

  /**
   * With one class, thresholds repair no slower and machines fail no faster as the queue grows. So
   * once a number broken is negligible, all above it are, and a long queue need not be evaluated.
   */
  @Nullable Double costOfThresholds(Policy rules) {
    Shop shop = policy.shop();
    List<Double> distribution = figures.measures().brokenDistribution();
    int most = distribution.size() - 1;
    while (most > 0 && distribution.get(most - 1) < RARE) {
      most--;
    }
    boolean saves = most < MOST_OF_THE_QUEUE * shop.population();
    return saves && shop.classes().size() == 1 && shop.classes().get(0).failsWhen() == null
        ? evaluator.costOfThresholds(rules, most)
        : costOf(rules);
  }

  /** Whether rules give the policy's cost and measures. */
  boolean areExact(Policy rules) {
    Figures theirs = evaluator.figures(rules);
    return theirs != null && figures.agreeWith(theirs, policy.shop());
  }

  /** Rules whose cost has been sought, as a result shows them. */
  Rules shown(Policy rules, @Nullable Double cost) {
    if (cost == null || cost.isInfinite()) {
      return new Rules(rules.source(), false, null);
    }
    boolean sameCost = Math.abs(cost - policy.cost()) <= SAME_COST * policy.cost();
    return new Rules(rules.source(), sameCost && areExact(rules), cost);
  }

  /** How many evaluations would go unnoticed beside the solve; none in a large shop. */
  int affordable() {
    double effort = policy.observation() == null ? EFFORT : EFFORT * EXTRA_EFFORT_WHEN_OBSERVING;
    effort = Math.max(effort, policy.shop().classes().size() > 1 ? EFFORT_WITH_CLASSES : 0);
    return (int) Math.min(MOST_EVALUATIONS, effort / policy.states());
  }
}
