package org.mdp.solver.internal.policy;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.Rules;

/** Puts a solved policy into the forms that people read. Its effort never depends on the clock. */
public final class PolicyDescriber {
  private PolicyDescriber() {}

  /**
   * Describes a policy.
   *
   * @param name for the policy block
   * @param written the user's own rules, if they are what was evaluated
   * @param costOf evaluates a policy exactly; gives null once the run has stopped
   */
  public static PolicyDescription describe(
      String name,
      SolvedPolicy policy,
      @Nullable Policy written,
      boolean withRows,
      Function<Policy, @Nullable Double> costOf,
      BooleanSupplier stop) {
    Cases states = Cases.statesReachedBy(policy);
    Cases cases = policy.observation() == null ? states : Cases.reachedBy(policy);
    Pricing pricing = new Pricing(policy, costOf, stop);
    Policy exact = written != null ? written : ExactRules.find(name, policy, cases, pricing);
    return new PolicyDescription(
        exact != null
            ? new Rules(exact.source(), true, policy.cost())
            : AbridgedRules.orElse(
                SimpleRules.find(name, policy, states, pricing), name, policy, cases, pricing),
        TableWriter.write(cases),
        MapWriter.write(policy.shop(), states),
        withRows ? new RowList(policy) : null);
  }
}
