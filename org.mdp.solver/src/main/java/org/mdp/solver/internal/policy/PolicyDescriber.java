package org.mdp.solver.internal.policy;

import java.util.List;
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
    Policy exact = written != null ? written : exactRules(name, policy, cases);
    return new PolicyDescription(
        exact != null
            ? new Rules(exact.source(), true, policy.cost())
            : SimpleRules.find(name, policy, states, costOf, stop),
        TableWriter.write(cases),
        MapWriter.write(policy.shop(), states),
        withRows ? new RowList(policy) : null);
  }

  static @Nullable Policy exactRules(String name, SolvedPolicy policy, Cases reached) {
    Policy rules = rulesFor(name, policy, reached);
    if (rules != null && !isAllowed(policy, rules)) {
      rules = rulesFor(name, policy, Cases.reachedOrAllBroken(policy));
      return rules != null && isAllowed(policy, rules) ? rules : null;
    }
    return rules;
  }

  private static @Nullable Policy rulesFor(String name, SolvedPolicy policy, Cases cases) {
    List<Policy.Rule> rules = ExactRules.find(policy.shop(), cases);
    return rules == null ? null : new Policy(name, policy.observation(), rules);
  }

  private static boolean isAllowed(SolvedPolicy policy, Policy rules) {
    return PolicyCheck.problems(policy.shop(), rules).isEmpty();
  }
}
