package org.mdp.solver.internal.policy.check;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;

/** Finds a state in which an expression has no finite value. */
final class FiniteCheck {
  private FiniteCheck() {}

  /** The operation at fault, and what to tell the user. */
  record Fault(Expression culprit, String message) {}

  /**
   * Checks an expression in the states where a guard holds.
   *
   * @param guard null for all states
   */
  static @Nullable Fault of(StateBox all, Expression expression, @Nullable Expression guard) {
    Expression where = Objects.requireNonNullElse(guard, new Expression.Truth(true));
    StateSearch<StateBox> search =
        StateSearch.run(
            all, all.variables, List.of(expression, where), box -> refine(box, expression, where));
    StateBox box = search.found();
    if (box != null) {
      StateBox state = box.example();
      Expression culprit = firstNotFinite(state, expression);
      String values = state.spell(culprit.parts().toList());
      return new Fault(
          culprit,
          ("'" + culprit.source() + "' is not a finite number")
              + (values.isEmpty() ? "" : " when " + values)
              + "; it needs a value in every state, so keep its arguments in range with min or max");
    }
    return search.settled()
        ? null
        : new Fault(
            expression,
            ("'" + expression.source() + "' is too intricate to prove finite in every state")
                + "; keep divisors and the arguments of ln and sqrt in range with min or max");
  }

  private static @Nullable List<StateBox> refine(
      StateBox box, Expression expression, Expression guard) {
    if (box.range(expression).finite() || box.range(guard).is(0)) {
      return List.of();
    }
    int variable = box.openVariable(firstNotFinite(box, expression));
    if (variable == StateVariables.NONE) {
      variable = box.openVariable(expression);
    }
    if (variable == StateVariables.NONE) {
      variable = box.openVariable(guard);
    }
    return box.splitOrFind(variable);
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
}
