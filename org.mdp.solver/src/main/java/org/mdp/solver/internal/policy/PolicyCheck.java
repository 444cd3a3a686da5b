package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.PolicyProblem.Kind;

/**
 * Finds what is wrong with a written policy or an observation, without solving. Their expressions
 * must name only servers of the shop, and only the counts of a group.
 */
public final class PolicyCheck {
  private static final Expression ALWAYS = new Expression.Truth(true);
  private static final Expression ONE = new Expression.Constant(1);

  private PolicyCheck() {}

  /** The problems of a policy's rules. Those of its observation are not among them. */
  public static List<PolicyProblem> problems(Shop shop, Policy policy) {
    List<PolicyProblem> problems = new ArrayList<>();
    Observation observation = policy.observation();
    ShownValues sight = observation == null ? null : new ShownValues(shop, observation);
    for (int position = 0; position < policy.rules().size(); position++) {
      Policy.Rule rule = policy.rules().get(position);
      checkFinite(shop, position, condition(rule), ALWAYS, problems);
      checkFinite(shop, position, count(rule), condition(rule), problems);
      if (observation != null && sight != null) {
        Set<Expression> hidden = new LinkedHashSet<>(sight.hiddenIn(count(rule)));
        hidden.addAll(sight.hiddenIn(condition(rule)));
        for (Expression value : hidden) {
          problems.add(
              new PolicyProblem(
                  Kind.HIDDEN_VALUE, position, value, hiddenMessage(policy, observation, value)));
        }
      }
    }
    if (problems.stream().noneMatch(problem -> problem.kind() == Kind.NOT_FINITE)) {
      checkSomeoneRepairs(shop, policy, sight, problems);
    }
    return List.copyOf(problems);
  }

  /** The observed values that are not finite in some state. */
  public static List<PolicyProblem> problems(Shop shop, Observation observation) {
    List<PolicyProblem> problems = new ArrayList<>();
    for (int position = 0; position < observation.values().size(); position++) {
      checkFinite(shop, position, observation.values().get(position), ALWAYS, problems);
    }
    return List.copyOf(problems);
  }

  private static String hiddenMessage(Policy policy, Observation observation, Expression value) {
    String seen =
        observation.values().stream().map(Expression::source).collect(Collectors.joining(", "));
    return ("policy '" + policy.name() + "' reads '" + value.source() + "'")
        + (", which observation '" + observation.name() + "' hides; it shows ")
        + (seen.isEmpty() ? "nothing" : "only " + seen)
        + ". Add the value to the observation, or write the rule without it";
  }

  /** Checks an expression in the states where a guard holds. */
  private static void checkFinite(
      Shop shop, int position, Expression expression, Expression guard, List<PolicyProblem> found) {
    StateSearch<StateBox> search =
        StateSearch.run(
            StateBox.from(shop, 0),
            List.of(expression, guard),
            box -> refineNotFinite(box, expression, guard));
    StateBox box = search.found();
    if (box != null) {
      StateBox state = box.example();
      Expression culprit = firstNotFinite(state, expression);
      String where = valuesIn(state, culprit.parts().toList());
      String message =
          ("'" + culprit.source() + "' is not a finite number")
              + (where.isEmpty() ? "" : " when " + where)
              + "; it needs a value in every state, so keep its arguments in range with min or max";
      found.add(new PolicyProblem(Kind.NOT_FINITE, position, culprit, message));
    } else if (!search.settled()) {
      String message =
          ("'" + expression.source() + "' is too intricate to prove finite in every state")
              + "; keep divisors and the arguments of ln and sqrt in range with min or max";
      found.add(new PolicyProblem(Kind.NOT_FINITE, position, expression, message));
    }
  }

  private static @Nullable List<StateBox> refineNotFinite(
      StateBox box, Expression expression, Expression guard) {
    if (box.range(expression).finite() || box.range(guard).is(0)) {
      return List.of();
    }
    int variable = box.openVariable(firstNotFinite(box, expression));
    if (variable == StateBox.NO_VARIABLE) {
      variable = box.openVariable(expression);
    }
    if (variable == StateBox.NO_VARIABLE) {
      variable = box.openVariable(guard);
    }
    return variable == StateBox.NO_VARIABLE ? null : box.split(variable);
  }

  /** The innermost operation that may have no value. */
  private static Expression firstNotFinite(StateBox box, Expression expression) {
    if (expression instanceof Expression.Call call) {
      for (Expression argument : call.arguments()) {
        if (!box.range(argument).finite()) {
          return firstNotFinite(box, argument);
        }
      }
    }
    return expression;
  }

  private static void checkSomeoneRepairs(
      Shop shop, Policy policy, @Nullable ShownValues sight, List<PolicyProblem> found) {
    List<Expression> read = new ArrayList<>();
    for (Policy.Rule rule : policy.rules()) {
      read.add(condition(rule));
      read.add(count(rule));
    }
    StateSearch<StateBox> search =
        StateSearch.run(
            StateBox.from(shop, shop.population()), read, box -> refineAllOff(box, policy));
    if (search.provedNone()) {
      return;
    }
    Expression allBroken =
        Expression.call(
            Operator.AT_LEAST, ShopValue.BROKEN, new Expression.Constant(shop.population()));
    Policy.Rule remedy =
        new Policy.Rule(
            shop.servers().get(shop.dispatchOrder().get(0)).name(),
            null,
            sight == null || sight.shows(allBroken) ? allBroken : null);
    StateBox box = search.found();
    String fault =
        box == null
            ? "is too intricate to prove that a server is on when every machine is broken"
            : "leaves every server off with every machine broken, when "
                + valuesIn(box.example(), stateValues(shop, read));
    String message =
        "policy '"
            + policy.name()
            + "' "
            + fault
            + "; add a rule such as '"
            + remedy.source()
            + "'";
    found.add(new PolicyProblem(Kind.ALL_OFF, null, null, message));
  }

  private static @Nullable List<StateBox> refineAllOff(StateBox box, Policy policy) {
    int variable = StateBox.NO_VARIABLE;
    for (Policy.Rule rule : policy.rules()) {
      Interval holds = box.range(condition(rule));
      Interval count = box.range(count(rule));
      if (holds.is(1) && count.low() >= 1) {
        return List.of();
      } else if (variable == StateBox.NO_VARIABLE && !holds.is(0) && count.high() >= 1) {
        variable = box.openVariable(holds.is(1) ? count(rule) : condition(rule));
      }
    }
    return variable == StateBox.NO_VARIABLE ? null : box.split(variable);
  }

  /** The values that name a state: a server's phase only where the policy reads it. */
  private static List<Expression> stateValues(Shop shop, List<Expression> expressions) {
    List<Expression> read = expressions.stream().flatMap(Expression::parts).toList();
    List<Expression> values = new ArrayList<>(List.of(ShopValue.BROKEN));
    for (Server server : shop.servers()) {
      if (server.group()) {
        values.add(new ServerValue(server.name(), Attribute.BUSY));
        values.add(new ServerValue(server.name(), Attribute.IDLE));
      } else {
        values.add(new ServerValue(server.name(), Attribute.STATUS));
        Expression phase = new ServerValue(server.name(), Attribute.PHASE);
        if (read.contains(phase)) {
          values.add(phase);
        }
      }
    }
    return values;
  }

  private static String valuesIn(StateBox state, List<Expression> parts) {
    return parts.stream()
        .filter(part -> part instanceof ShopValue || part instanceof ServerValue)
        .distinct()
        .map(part -> part.source() + " = " + Column.text(part.type(), state.range(part).low()))
        .collect(Collectors.joining(", "));
  }

  private static Expression condition(Policy.Rule rule) {
    Expression condition = rule.condition();
    return condition == null ? ALWAYS : condition;
  }

  /** At least 1 exactly where the rule's count is. */
  private static Expression count(Policy.Rule rule) {
    Expression count = rule.count();
    return count == null ? ONE : count;
  }
}
