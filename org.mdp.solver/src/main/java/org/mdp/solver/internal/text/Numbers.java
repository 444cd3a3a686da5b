package org.mdp.solver.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for messages. */
public final class Numbers {
  private Numbers() {}

  public static String of(double value) {
    return of(value, new MathContext(6));
  }

  /** Rounds to three digits, for a figure that is only to be read. */
  public static String rough(double value) {
    return of(value, new MathContext(3));
  }

  /** Rounds up, so that the user can copy a minimum and meet it. */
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
