package org.mdp.dsl.internal.values;

import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.Prefix;

/** Holds a number to the range of what it stands for. */
final class Ranges {
  /**
   * This much rounding is forgiven, so that 0.1 * 30 is a count, and 1 - 0.9 - 0.1 a probability.
   */
  private static final double ROUNDING = 1e-12;

  private Ranges() {}

  static double check(Expr source, double value, Quantity quantity) {
    return switch (quantity.kind()) {
      case COUNT -> {
        double whole = Math.rint(value);
        if (Math.abs(value - whole) > ROUNDING * Math.max(1, Math.abs(whole))) {
          throw fault(source, value, quantity, Code.NOT_WHOLE, "a whole number");
        }
        yield within(source, whole, quantity);
      }
      case POSITIVE -> {
        if (value <= 0) {
          throw fault(source, value, quantity, Code.NOT_POSITIVE, "above 0");
        }
        yield within(source, value, quantity);
      }
      case PROBABILITY -> {
        if (value < -ROUNDING || value > 1 + ROUNDING) {
          throw fault(source, value, quantity, Code.NOT_A_PROBABILITY, "from 0 to 1");
        }
        yield Math.max(0, Math.min(1, value));
      }
      case COST -> {
        if (value < 0) {
          throw fault(source, value, quantity, Code.NEGATIVE_COST, "0 or more");
        }
        yield within(source, value, quantity);
      }
    };
  }

  private static double within(Expr source, double value, Quantity quantity) {
    if (value < quantity.least() || value > quantity.most()) {
      String range =
          "from " + Wording.number(quantity.least()) + " to " + Wording.number(quantity.most());
      throw fault(source, value, quantity, Code.OUT_OF_RANGE, range);
    }
    return value;
  }

  private static NoValueException fault(
      Expr source, double value, Quantity quantity, Code code, String rule) {
    Expr unsigned = source instanceof Prefix prefix ? prefix.getOperand() : source;
    String found =
        unsigned instanceof NumberLiteral
            ? "not " + Wording.number(value)
            : "but " + Wording.quote(Spans.text(source)) + " is " + Wording.number(value);
    return NoValueException.at(
        source, code, quantity.description() + " must be " + rule + ", " + found);
  }
}
