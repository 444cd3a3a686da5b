package org.mdp.solver.internal.policy.rules;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;

/**
 * Evaluates rules exactly, in the shop and under the observation of the policy that they stand for.
 */
public interface Evaluator {
  /**
   * Returns infinity for rules that let the shop stand still, and null once the run has stopped.
   */
  @Nullable Double cost(Policy rules);

  /**
   * As {@link #cost}, for thresholds in a shop of one class, whose chain may be truncated to save
   * work.
   *
   * @param likelyMostBroken the number broken that the shop is expected almost never to exceed
   */
  default @Nullable Double costOfThresholds(Policy rules, int likelyMostBroken) {
    return cost(rules);
  }

  /** Returns null where the rules have no finite cost, or the run has stopped. */
  @Nullable Figures figures(Policy rules);
}
