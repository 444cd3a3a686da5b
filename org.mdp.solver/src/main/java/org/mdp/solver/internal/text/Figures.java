package org.mdp.solver.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for messages. */
public final class Figures {
  private Figures() {}

  public static String of(double value) {
    return of(value, new MathContext(6));
  }

  /** To three digits, for a figure that is only to be read. */
  public static String rough(double value) {
    return of(value, new MathContext(3));
  }

  /** For a least value that the user may copy. */
  public static String atLeast(double value) {
    return of(value, new MathContext(3, RoundingMode.UP));
  }

  private static String of(double value, MathContext digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }
}
