package org.mdp.report.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  /** Outside this range of sizes a number is written with an exponent. */
  private static final double SMALLEST_PLAIN = 1e-4;

  private static final double LARGEST_PLAIN = 1e9;

  /** Closer to 1 than this, a probability's further nines would be rounding error. */
  private static final double FINEST_REST = 1e-10;

  private Numbers() {}

  /**
   * Writes two decimals, as for money, or five significant digits where the cost is small or huge.
   */
  public static String cost(double value) {
    return rounded(value, costDigits(value), RoundingMode.HALF_UP);
  }

  /** Writes a part of a cost to the decimals of the whole, so that a column of parts lines up. */
  public static String part(double value, double whole) {
    if (!isPlain(whole) || !Double.isFinite(value)) {
      return cost(value);
    }
    int decimals = Math.max(0, costDigits(whole) - integerDigits(whole));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Writes a difference between costs, with at least two significant digits. */
  public static String difference(double value) {
    return Math.abs(value) >= 0.1 ? part(value, Math.max(10, Math.abs(value))) : digits(value, 2);
  }

  /** Rounds down, so that it is still a lower bound. */
  public static String lowerBound(double value) {
    return rounded(value, costDigits(value) + 2, RoundingMode.FLOOR);
  }

  /** Rounds up, so that it is still an upper bound. */
  public static String upperBound(double value) {
    return rounded(value, costDigits(value) + 2, RoundingMode.CEILING);
  }

  /** Words the bounds on a cost, rounded outwards, such as "between 355.61 and 360.21". */
  public static String costRange(double lower, double upper) {
    String least = rounded(lower, costDigits(lower), RoundingMode.FLOOR);
    String most = rounded(upper, costDigits(upper), RoundingMode.CEILING);
    if (!Double.isFinite(upper)) {
      return Double.isFinite(lower) ? "at least " + least : "any amount";
    }
    // No cost is negative, so a lower bound of 0 says nothing.
    return lower == 0 || !Double.isFinite(lower)
        ? "at most " + most
        : "between " + least + " and " + most;
  }

  /** Rounds a lower bound on a difference down to three digits. */
  static String roughLowerBound(double value) {
    return rounded(value, 3, RoundingMode.FLOOR);
  }

  /** Rounds an upper bound on a difference up to three digits. */
  static String roughUpperBound(double value) {
    return rounded(value, 3, RoundingMode.CEILING);
  }

  /** Writes a distance from optimality in percent, rounded up so as not to understate it. */
  public static String gap(double share) {
    double percent =
        Double.isFinite(share) ? BigDecimal.valueOf(share).movePointRight(2).doubleValue() : share;
    return withoutZeros(percent, 2, RoundingMode.CEILING) + "%";
  }

  /** Writes a number that is already in percent. */
  public static String percent(double value) {
    return difference(value) + "%";
  }

  /** Writes a probability in percent. One that is merely close to 0 or 1 is not rounded to it. */
  public static String share(double value) {
    if (value > 1e-12 && value < 0.00005) {
      return "<0.01%";
    }
    if (value >= 0.99995 && value < 1 - 1e-12) {
      return ">99.99%";
    }
    return part(100 * value, 10) + "%";
  }

  /** Writes a probability in percent, with two digits of its distance from 0 or 1. */
  public static String chance(double value) {
    double rest = 1 - value;
    if (value > 0 && value < 0.001) {
      return digits(100 * value, 2) + "%";
    } else if (rest >= 0.001 || !(rest > 1e-12)) {
      return share(value);
    } else if (rest < FINEST_REST) {
      return ">99.99999999%";
    }
    return digits(100 * value, 2 - integerDigits(rest)) + "%";
  }

  public static String measure(double value) {
    return digits(value, 4);
  }

  /** Rounds to so many significant digits, but keeps all that stand before the point. */
  public static String digits(double value, int digits) {
    return rounded(value, digits, RoundingMode.HALF_UP);
  }

  /** Writes a number as a model would: to so many digits at most, and without trailing zeros. */
  public static String literal(double value, int digits) {
    return withoutZeros(value, digits, RoundingMode.HALF_UP);
  }

  /** Writes a param's value, without the noise that stepping by 0.1 leaves in the last digits. */
  public static String parameter(double value) {
    return literal(value, 12);
  }

  /** Writes the wanted params of a point, such as "spareCount = 4, lambda = 0.3". */
  public static String assignments(Map<String, Double> point, Predicate<String> wanted) {
    return point.entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .map(entry -> entry.getKey() + " = " + parameter(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Writes these params of a point, in the order of their names. */
  public static String assignments(Map<String, Double> point, List<String> names) {
    Map<String, Double> chosen = new LinkedHashMap<>();
    names.forEach(
        name -> Optional.ofNullable(point.get(name)).ifPresent(value -> chosen.put(name, value)));
    return assignments(chosen, name -> true);
  }

  /** Takes a {@code Long}, an {@code Integer} or a {@code BigInteger}. */
  public static String count(Number value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Writes a count with its noun, such as "1 state" or "599 states". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  private static int costDigits(double value) {
    boolean cents = Math.abs(value) >= 10 && Math.abs(value) < 1e5;
    if (cents) {
      return integerDigits(value) + 2;
    }
    return isPlain(value) ? Math.max(5, integerDigits(value)) : 5;
  }

  private static int integerDigits(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    return decimal.precision() - decimal.scale();
  }

  private static boolean isPlain(double value) {
    return Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN;
  }

  private static String withoutZeros(double value, int digits, RoundingMode mode) {
    String text = rounded(value, digits, mode);
    return text.contains(".") ? text.replaceFirst("\\.?0*(e|$)", "$1") : text;
  }

  private static String rounded(double value, int digits, RoundingMode mode) {
    if (Double.isNaN(value)) {
      return "unknown";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "infinity" : "-infinity";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    if (isPlain(value)) {
      return decimal.setScale(Math.max(0, digits - integerDigits(value)), mode).toPlainString();
    }
    BigDecimal kept = decimal.round(new MathContext(digits, mode));
    int exponent = kept.precision() - kept.scale() - 1;
    return kept.movePointLeft(exponent).setScale(digits - 1, mode).toPlainString() + "e" + exponent;
  }
}
