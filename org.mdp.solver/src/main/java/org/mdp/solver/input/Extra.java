package org.mdp.solver.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cost per unit of time that depends on the machines' counts.
 *
 * @param amount from 0 to 1e50 wherever it is paid
 * @param condition null for always
 */
public record Extra(Expression amount, @Nullable Expression condition) {
  public Extra {
    Checks.type("an extra cost", amount, Expression.Type.NUMBER);
    if (condition != null) {
      Checks.type("the condition of an extra cost", condition, Expression.Type.TRUTH);
    }
  }

  /** Its amount, and its condition where it has one. */
  public List<Expression> expressions() {
    return condition == null ? List.of(amount) : List.of(amount, condition);
  }

  /** Spells it as a model would. */
  public String source() {
    return "extra " + amount.source() + (condition == null ? "" : " when " + condition.source());
  }
}
