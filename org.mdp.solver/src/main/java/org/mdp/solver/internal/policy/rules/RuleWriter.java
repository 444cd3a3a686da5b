package org.mdp.solver.internal.policy.rules;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.Rules;

/** Gives a solved policy exact rules where they are short, and otherwise the best simple ones. */
public final class RuleWriter {
  private final String name;
  private final RuleAssessor assessor;

  /**
   * Creates a writer for one policy.
   *
   * @param name for the policy block
   * @param figures those of the policy
   */
  public RuleWriter(
      String name, SolvedPolicy policy, StateBox possible, Figures figures, Evaluator evaluator) {
    this.name = name;
    assessor = new RuleAssessor(policy, possible, figures, evaluator);
  }

  /**
   * Writes the rules.
   *
   * @param cases what the policy sees
   * @param states the same policy's cases with full information
   * @param regret estimates what rules cost above the policy; null if nothing can
   */
  public Rules write(Cases cases, Cases states, @Nullable ToDoubleFunction<Policy> regret) {
    Policy exact = ExactRules.find(name, cases, assessor);
    if (exact != null) {
      return new Rules(exact.source(), true, assessor.policy.cost());
    }
    return AbridgedRules.orElse(
        SimpleRules.find(name, cases, states, assessor, regret), name, cases, assessor);
  }
}
