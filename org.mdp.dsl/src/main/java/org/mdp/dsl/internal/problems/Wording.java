package org.mdp.dsl.internal.problems;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.mdp.solver.input.Expression;

/** The pieces that messages are made of. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Wording() {}

  /** Returns the user's text in quotes, on one line and cut short if need be. */
  public static String quote(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
    String shown =
        fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    return "'" + shown.replaceAll("[\\s\\p{Cntrl}]+", " ") + "'";
  }

  /** Joins words as in "a, b or c". */
  public static String oneOf(Collection<String> words) {
    return join(words, " or ");
  }

  /** Joins words as in "a, b and c". */
  public static String allOf(Collection<String> words) {
    return join(words, " and ");
  }

  private static String join(Collection<String> words, String last) {
    List<String> shown = words.stream().limit(LONGEST_LIST).toList();
    if (shown.size() < words.size()) {
      return String.join(", ", shown) + last + (words.size() - shown.size()) + " more";
    } else if (shown.size() < 2) {
      return String.join("", shown);
    }
    return String.join(", ", shown.subList(0, shown.size() - 1))
        + last
        + shown.get(shown.size() - 1);
  }

  /** Returns a finite number as a model would spell it, without the noise of binary rounding. */
  public static String number(double value) {
    return number(value, 14);
  }

  public static String number(double value, int digits) {
    double rounded = BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    return new Expression.Constant(Double.isFinite(rounded) ? rounded : value).source();
  }

  /** Writes "1 entry" or "2 entries". */
  public static String entries(int count) {
    return count + (count == 1 ? " entry" : " entries");
  }

  /** Writes a whole number with commas between its thousands. */
  public static String count(Number value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
