package org.mdp.solver.internal.policy.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.PolicyProblem.Kind;

/**
 * Finds what is wrong with a written policy or an observation, without solving. Their expressions
 * must name only servers and classes of the shop, and only the counts of a group.
 */
public final class PolicyCheck {
  private final StateBox all;
  private final List<PolicyProblem> problems = new ArrayList<>();

  private PolicyCheck(Shop shop) {
    all = StateBox.all(shop);
  }

  /** The problems of a policy's rules. Those of its observation are not among them. */
  public static List<PolicyProblem> problems(Shop shop, Policy policy) {
    PolicyCheck check = new PolicyCheck(shop);
    Observation observation = policy.observation();
    ShownValues shown = observation == null ? null : new ShownValues(check.all, observation);
    int position = 0;
    for (Policy.Rule rule : policy.rules()) {
      check.isFinite(position, rule.condition(), null);
      check.isFinite(position, rule.count(), rule.condition());
      check.isShown(position++, rule.expressions(), policy, shown);
    }
    for (Policy.Priority priority : policy.priorities()) {
      check.isFinite(position, priority.condition(), null);
      check.isShown(position++, Stream.ofNullable(priority.condition()).toList(), policy, shown);
    }
    if (check.problems.stream().noneMatch(problem -> problem.kind() == Kind.NOT_FINITE)) {
      check.neverStandsStill(policy, shown);
    }
    return List.copyOf(check.problems);
  }

  /** The observed values that are not finite in some state. */
  public static List<PolicyProblem> problems(Shop shop, Observation observation) {
    PolicyCheck check = new PolicyCheck(shop);
    for (int position = 0; position < observation.values().size(); position++) {
      check.isFinite(position, observation.values().get(position), null);
    }
    return List.copyOf(check.problems);
  }

  private void isFinite(int position, @Nullable Expression expression, @Nullable Expression guard) {
    FiniteCheck.Fault fault = expression == null ? null : FiniteCheck.of(all, expression, guard);
    if (fault != null) {
      problems.add(new PolicyProblem(Kind.NOT_FINITE, position, fault.culprit(), fault.message()));
    }
  }

  private void isShown(
      int position, List<Expression> read, Policy policy, @Nullable ShownValues shown) {
    Observation observation = policy.observation();
    if (observation == null || shown == null) {
      return;
    }
    Set<Expression> hidden = new LinkedHashSet<>();
    for (Expression expression : read) {
      hidden.addAll(shown.hiddenIn(expression));
    }
    for (Expression value : hidden) {
      String seen =
          observation.values().stream().map(Expression::source).collect(Collectors.joining(", "));
      String message =
          ("policy '" + policy.name() + "' reads '" + value.source() + "'")
              + (", which observation '" + observation.name() + "' hides; it shows ")
              + (seen.isEmpty() ? "nothing" : "only " + seen)
              + ". Add the value to the observation, or write the rule without it";
      problems.add(new PolicyProblem(Kind.HIDDEN_VALUE, position, value, message));
    }
  }

  private void neverStandsStill(Policy policy, @Nullable ShownValues shown) {
    StandstillCheck.Fault fault = new StandstillCheck(all, shown).faultOf(policy.rules());
    if (fault == null) {
      return;
    }
    String what;
    if (fault.where() == null) {
      what =
          "is too intricate to prove that a server is on when "
              + (fault.allBroken() ? "every machine is broken" : "no machine can fail");
    } else if (fault.allBroken()) {
      what = "leaves every server off with every machine broken, when " + fault.where();
    } else {
      what = "stops for good when " + fault.where() + ": no machine can fail, and no server works";
    }
    String message =
        ("policy '" + policy.name() + "' " + what)
            + ("; add a rule such as '" + fault.remedy().source() + "'");
    problems.add(new PolicyProblem(Kind.ALL_OFF, null, null, message));
  }
}
