package org.mdp.solver.internal.policy;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.ServerStatus;

/** Short spellings of expressions and rules. */
public final class Terms {
  private Terms() {}

  /** Arguments are expressions, numbers or statuses. */
  public static Expression call(Operator operator, Object... arguments) {
    return new Expression.Call(operator, Arrays.stream(arguments).map(Terms::term).toList());
  }

  public static Expression term(Object value) {
    if (value instanceof Number number) {
      return new Expression.Constant(number.doubleValue());
    }
    return value instanceof ServerStatus status
        ? new Expression.StatusConstant(status)
        : (Expression) value;
  }

  public static Expression brokenFrom(int threshold) {
    return call(Operator.AT_LEAST, Expression.ShopValue.BROKEN, threshold);
  }

  public static Expression broken(String machineClass) {
    return new Expression.ClassCount(machineClass, Expression.ShopValue.BROKEN);
  }

  public static Expression status(String server) {
    return new ServerValue(server, Attribute.STATUS);
  }

  public static Expression phase(String server) {
    return new ServerValue(server, Attribute.PHASE);
  }

  public static Expression busy(String server) {
    return new ServerValue(server, Attribute.BUSY);
  }

  public static Expression idle(String server) {
    return new ServerValue(server, Attribute.IDLE);
  }

  public static Expression off(String server) {
    return new ServerValue(server, Attribute.OFF);
  }

  public static Observation seeing(Expression... values) {
    return new Observation("seen", List.of(values), false);
  }

  public static Policy.Rule on(String server) {
    return new Policy.Rule(server, null, null);
  }

  public static Policy.Rule on(String server, Expression condition) {
    return new Policy.Rule(server, null, condition);
  }

  public static Policy policy(Observation observation, Policy.Rule... rules) {
    return new Policy("ours", observation, List.of(rules));
  }
}
