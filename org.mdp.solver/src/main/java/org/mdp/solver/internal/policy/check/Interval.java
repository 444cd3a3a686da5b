package org.mdp.solver.internal.policy.check;

import java.util.List;
import org.mdp.solver.input.Operator;

/**
 * Bounds on an expression over a set of states, by interval arithmetic. They are exact where the
 * set is one state.
 *
 * @param finite whether the expression is sure to have a value throughout
 */
record Interval(double low, double high, boolean finite) {
  private static final Interval UNKNOWN =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Interval of(double low, double high) {
    return Double.isFinite(low) && Double.isFinite(high) ? new Interval(low, high, true) : UNKNOWN;
  }

  static Interval of(double value) {
    return of(value, value);
  }

  boolean isPoint() {
    return finite && low == high;
  }

  boolean is(double value) {
    return isPoint() && low == value;
  }

  boolean excludes(Interval other) {
    return high < other.low || other.high < low;
  }

  static Interval apply(Operator operator, List<Interval> arguments) {
    Interval result = arguments.get(0);
    if (operator.isUnary()) {
      return result.combine(operator, of(0));
    }
    for (Interval argument : arguments.subList(1, arguments.size())) {
      result = result.combine(operator, argument);
    }
    return result;
  }

  private Interval combine(Operator operator, Interval right) {
    // One side can settle these two, so that "broken > 0 and 6 / broken < 2" has a value at 0.
    if (operator == Operator.AND && (is(0) || right.is(0))) {
      return of(0);
    } else if (operator == Operator.OR && (is(1) || right.is(1))) {
      return of(1);
    } else if (!finite || !right.finite) {
      return UNKNOWN;
    } else if (isPoint() && right.isPoint()) {
      return corners(operator, right);
    }
    return switch (operator) {
      case EQUAL -> of(0, excludes(right) ? 0 : 1);
      case NOT_EQUAL -> of(excludes(right) ? 1 : 0, 1);
      case DIVIDE -> right.holdsZero() ? UNKNOWN : corners(operator, right);
      case ABS -> holdsZero() ? of(0, Math.max(-low, high)) : corners(operator, right);
      case POWER -> power(right);
      default -> corners(operator, right);
    };
  }

  private Interval power(Interval exponent) {
    Interval corners = corners(Operator.POWER, exponent);
    if (low >= 0) {
      return corners;
    } else if (!exponent.is(Math.rint(exponent.low)) || (holdsZero() && exponent.low < 0)) {
      return UNKNOWN;
    }
    return holdsZero() ? of(Math.min(0, corners.low), corners.high) : corners;
  }

  /**
   * Bounds an operator that is monotone in each argument, in either direction, by its values at the
   * corners.
   */
  private Interval corners(Operator operator, Interval right) {
    double a = operator.apply(low, right.low);
    double b = operator.apply(low, right.high);
    double c = operator.apply(high, right.low);
    double d = operator.apply(high, right.high);
    return of(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }
}
