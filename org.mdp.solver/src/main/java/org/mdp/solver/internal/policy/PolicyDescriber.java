package org.mdp.solver.internal.policy;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.policy.rules.Evaluator;
import org.mdp.solver.internal.policy.rules.Figures;
import org.mdp.solver.internal.policy.rules.RuleWriter;
import org.mdp.solver.internal.policy.views.MapWriter;
import org.mdp.solver.internal.policy.views.QueueMapWriter;
import org.mdp.solver.internal.policy.views.RowList;
import org.mdp.solver.internal.policy.views.TableWriter;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.Rules;

/** Puts a solved policy into the forms that people read. Its effort never depends on the clock. */
public final class PolicyDescriber {
  private final SolvedPolicy policy;
  private final boolean withRows;
  private final StateBox possible;
  private final Cases states;
  private final Cases cases;

  public PolicyDescriber(SolvedPolicy policy, boolean withRows) {
    this.policy = policy;
    this.withRows = withRows;
    possible = StateBox.all(policy.shop());
    states = Cases.statesReachedBy(policy);
    cases = policy.observation() == null ? states : Cases.reachedBy(policy);
  }

  /** Describes a policy that the user wrote, whose rules are its own text. */
  public PolicyDescription withRules(Policy written) {
    return with(new Rules(written.source(), true, policy.cost()));
  }

  /**
   * Describes a policy that a method found, and writes rules for it.
   *
   * @param name for the policy block
   * @param figures those of the policy
   * @param regret estimates what rules cost above the policy; null if nothing can
   */
  public PolicyDescription withRulesFound(
      String name,
      Figures figures,
      Evaluator evaluator,
      @Nullable ToDoubleFunction<Policy> regret) {
    return with(
        new RuleWriter(name, policy, possible, figures, evaluator).write(cases, states, regret));
  }

  private PolicyDescription with(Rules rules) {
    return new PolicyDescription(
        rules,
        TableWriter.write(cases),
        MapWriter.write(states, possible),
        withRows ? new RowList(policy) : null,
        QueueMapWriter.write(states));
  }
}
