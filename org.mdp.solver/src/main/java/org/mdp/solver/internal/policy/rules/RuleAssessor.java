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

/** Checks and evaluates candidate rules against the policy that they are to describe. */
final class RuleAssessor {
  /** Costs whose relative difference is below this count as equal. */
  static final double SAME_COST = 1e-9;

  /** All evaluations together may have this many states. */
  private static final double EFFORT = 100_000;

  /**
   * With several classes the first fit is further from the policy, so tuning earns more
   * evaluations.
   */
  private static final double EFFORT_WITH_CLASSES = 400_000;

  /**
   * A search under an observation has evaluated many policies already, so a few more go unnoticed.
   */
  private static final int EXTRA_EFFORT_WHEN_OBSERVING = 10;

  private static final int MOST_EVALUATIONS = 200;

  /**
   * The chain is truncated at the number broken whose probability under the policy falls below
   * this.
   */
  private static final double RARE = 1e-13;

  /**
   * A truncated evaluation may have to be repeated in full, so it is used only if it keeps at most
   * this share of the queue.
   */
  private static final double MOST_OF_THE_QUEUE = 0.75;

  final SolvedPolicy policy;

  /** What the policy sees; null for everything. */
  final @Nullable ShownValues shown;

  final StandstillCheck standstills;
  private final Figures figures;
  private final Evaluator evaluator;

  RuleAssessor(SolvedPolicy policy, StateBox possible, Figures figures, Evaluator evaluator) {
    this.policy = policy;
    this.figures = figures;
    this.evaluator = evaluator;
    Observation observation = policy.observation();
    shown = observation == null ? null : new ShownValues(possible, observation);
    standstills = new StandstillCheck(possible, shown);
  }

  /**
   * Whether a model would accept the rules. Only a standstill can bar them, since they read only
   * what is seen and are always finite.
   */
  boolean isAllowed(Policy rules) {
    return standstills.faultOf(rules.rules()) == null;
  }

  /** Returns null once the run has stopped. */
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

  /** Labels evaluated rules as exact or not, for a result. */
  Rules asResult(Policy rules, @Nullable Double cost) {
    if (cost == null || cost.isInfinite()) {
      return new Rules(rules.source(), false, null);
    }
    boolean sameCost = Math.abs(cost - policy.cost()) <= SAME_COST * policy.cost();
    return new Rules(rules.source(), sameCost && areExact(rules), cost);
  }

  /** How many evaluations would go unnoticed beside the solve; none in a large shop. */
  int affordableEvaluations() {
    double effort = policy.observation() == null ? EFFORT : EFFORT * EXTRA_EFFORT_WHEN_OBSERVING;
    effort = Math.max(effort, policy.shop().classes().size() > 1 ? EFFORT_WITH_CLASSES : 0);
    return (int) Math.min(MOST_EVALUATIONS, effort / policy.states());
  }
}
