package org.mdp.solver.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that several input records share. Each is written so that NaN fails it. */
final class Checks {
  private Checks() {}

  static void that(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }

  static void rate(String what, double value) {
    that(
        value >= Limits.SMALLEST_RATE && value <= Limits.LARGEST_NUMBER,
        what + " must be a positive number from 1e-50 to 1e50, not " + value);
  }

  static void cost(String what, double value) {
    that(
        value >= 0 && value <= Limits.LARGEST_NUMBER,
        "the cost '" + what + "' must be from 0 to 1e50, not " + value);
  }

  static void count(String what, int value, int least, int most) {
    that(
        value >= least && value <= most,
        what + " must be from " + least + " to " + most + ", not " + value);
  }

  static void distinct(String what, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      that(!name.isBlank(), "a " + what + " needs a name");
      that(seen.add(name), "there is more than one " + what + " named '" + name + "'");
    }
  }

  static void type(String what, Expression expression, Expression.Type type) {
    if (expression.type() != type) {
      throw new InvalidInputException(
          what
              + " must be "
              + type.description()
              + ", but '"
              + expression.source()
              + "' is "
              + expression.type().description());
    }
  }
}
