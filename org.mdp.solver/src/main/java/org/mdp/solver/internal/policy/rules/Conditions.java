package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.state.StateFunctions;

/** Builds conditions in the form in which a person would write them. */
final class Conditions {
  private Conditions() {}

  /** The condition that a case lies in a block; null if all cases do. */
  static @Nullable Expression of(Cases cases, Block block) {
    List<Expression> parts = new ArrayList<>();
    for (int column = 0; column < cases.columns().size(); column++) {
      addRange(parts, cases, column, block.from[column], block.to[column]);
    }
    return allOf(withIdleNamed(parts, cases.shop()));
  }

  /** Joins conditions by {@code and}; null if there are none. */
  static @Nullable Expression allOf(List<Expression> parts) {
    if (parts.isEmpty()) {
      return null;
    }
    return parts.size() == 1 ? parts.get(0) : new Expression.Call(Operator.AND, parts);
  }

  /**
   * Replaces "not off and not busy" by "idle". The pair arises from one bound on a status and one
   * on a phase.
   */
  private static List<Expression> withIdleNamed(List<Expression> parts, Shop shop) {
    List<Expression> tidy = new ArrayList<>(parts);
    for (int i = 0; i + 1 < tidy.size(); i++) {
      ServerValue value = unequalStatus(tidy.get(i));
      ServerValue next = unequalStatus(tidy.get(i + 1));
      if (value != null
          && next != null
          && !hasSetup(shop, value)
          && tidy.get(i).equals(status(next.server(), Operator.NOT_EQUAL, ServerStatus.OFF))
          && tidy.get(i + 1)
              .equals(status(value.server(), Operator.NOT_EQUAL, ServerStatus.BUSY))) {
        tidy.set(i, status(value.server(), Operator.EQUAL, ServerStatus.IDLE));
        tidy.remove(i + 1);
      }
    }
    return tidy;
  }

  /** With a set-up, a server has a fourth status, and has a phase also while it is not busy. */
  static boolean hasSetup(Shop shop, ServerValue value) {
    return shop.servers().get(shop.indexOf(value.server())).setup() != null;
  }

  private static @Nullable ServerValue unequalStatus(Expression part) {
    return part instanceof Expression.Call call
            && call.operator() == Operator.NOT_EQUAL
            && call.arguments().get(0) instanceof ServerValue value
        ? value
        : null;
  }

  static Expression compare(Expression value, Operator operator, double number) {
    return Expression.call(operator, value, StateFunctions.constant(value.type(), number));
  }

  static Expression status(String server, Operator operator, ServerStatus status) {
    return Expression.call(
        operator, new ServerValue(server, Attribute.STATUS), new Expression.StatusConstant(status));
  }

  /** Builds {@code floor((value + offset) / divisor)}, without an offset of 0 or a divisor of 1. */
  static Expression scaled(Expression value, int offset, int divisor) {
    Expression shifted =
        offset == 0
            ? value
            : compare(value, offset > 0 ? Operator.ADD : Operator.SUBTRACT, Math.abs(offset));
    return divisor == 1
        ? shifted
        : Expression.call(Operator.FLOOR, compare(shifted, Operator.DIVIDE, divisor));
  }

  /** Adds the comparisons that keep a column within a range of ranks. */
  private static void addRange(List<Expression> parts, Cases cases, int column, int from, int to) {
    Expression value = cases.columns().get(column).expression();
    boolean fromBelow = from > 0;
    boolean fromAbove = to < cases.lastRank(column);
    if (value == null || !(fromBelow || fromAbove)) {
      return;
    }
    double least = cases.lowest(column, from);
    double most = cases.highest(column, to);
    if (value.type() == Expression.Type.TRUTH) {
      parts.add(least != 0 ? value : opposite(value));
    } else if (value.type() == Expression.Type.STATUS) {
      double other = cases.lowest(column, fromBelow ? 0 : cases.lastRank(column));
      Expression first = compare(value, Operator.EQUAL, least);
      if (from == to) {
        parts.add(first);
      } else if (to - from + 1 == cases.lastRank(column)) {
        parts.add(compare(value, Operator.NOT_EQUAL, other));
      } else {
        parts.add(Expression.call(Operator.OR, first, compare(value, Operator.EQUAL, most)));
      }
    } else if (value instanceof ServerValue phase
        && phase.attribute() == Attribute.PHASE
        && !hasSetup(cases.shop(), phase)
        && (most == 0 || (least == 1 && !fromAbove))) {
      Operator operator = most == 0 ? Operator.NOT_EQUAL : Operator.EQUAL;
      parts.add(status(phase.server(), operator, ServerStatus.BUSY));
    } else if (least == most && fromAbove && (fromBelow || most == 0)) {
      parts.add(compare(value, Operator.EQUAL, least));
    } else {
      if (fromBelow) {
        parts.add(compare(value, Operator.AT_LEAST, least));
      }
      if (fromAbove) {
        parts.add(compare(value, Operator.AT_MOST, most));
      }
    }
  }

  private static Expression opposite(Expression condition) {
    if (condition instanceof Expression.Call call) {
      Operator opposite =
          switch (call.operator()) {
            case EQUAL -> Operator.NOT_EQUAL;
            case NOT_EQUAL -> Operator.EQUAL;
            case LESS -> Operator.AT_LEAST;
            case AT_LEAST -> Operator.LESS;
            case GREATER -> Operator.AT_MOST;
            case AT_MOST -> Operator.GREATER;
            default -> null;
          };
      if (opposite != null) {
        return new Expression.Call(opposite, call.arguments());
      }
    }
    return Expression.call(Operator.NOT, condition);
  }
}
