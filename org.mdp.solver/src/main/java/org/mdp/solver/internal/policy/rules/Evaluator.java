package org.mdp.solver.internal.policy.rules;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;

/**
 * Evaluates rules exactly, in the shop and under the observation of the policy that they stand for.
 */
public interface Evaluator {
  /** Infinite for rules that let the shop stand still; null once the run has stopped. */
  @Nullable Double cost(Policy rules);

  /**
   * The same for thresholds in a shop of one class, where it may save work.
   *
   * @param likelyMostBroken beyond which the shop is expected almost never to go
   */
  default @Nullable Double costOfThresholds(Policy rules, int likelyMostBroken) {
    return cost(rules);
  }

  /** Null where the rules have no cost. */
  @Nullable Figures figures(Policy rules);
}
