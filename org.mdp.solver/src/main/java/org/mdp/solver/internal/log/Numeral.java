package org.mdp.solver.internal.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as one cell spells it.
 *
 * @param value for the doubtful forms, with the mark read as a decimal one
 */
record Numeral(double value, Form form) {
  /** What a spelling shows about its column's decimal mark. */
  enum Form {
    WHOLE,
    DURATION,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** Like 1.234, where the point may group thousands. */
    DOUBTFUL_POINT,
    DOUBTFUL_COMMA
  }

  private static final int LONGEST = 100;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)\\d*([.,]\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([ '.,])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
  private static final Pattern DURATION =
      Pattern.compile("(-?)(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");

  /** Null for what is no number. */
  static @Nullable Numeral parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    if (PLAIN.matcher(cell).matches()) {
      boolean doubtful = DOUBTFUL.matcher(cell).matches();
      Form form = Form.WHOLE;
      if (cell.contains(",")) {
        form = doubtful ? Form.DOUBTFUL_COMMA : Form.DECIMAL_COMMA;
      } else if (cell.contains(".")) {
        form = doubtful ? Form.DOUBTFUL_POINT : Form.DECIMAL_POINT;
      }
      return new Numeral(decimal(cell), form);
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      return grouped(grouped.group(1), grouped.group(2), grouped.group(3));
    }
    Matcher duration = DURATION.matcher(cell);
    if (duration.matches()) {
      double seconds = duration.group(4) == null ? 0 : decimal(duration.group(4));
      double hours = decimal(duration.group(2)) + (decimal(duration.group(3)) + seconds / 60) / 60;
      return new Numeral(duration.group(1).isEmpty() ? hours : -hours, Form.DURATION);
    }
    return null;
  }

  private static Numeral grouped(String whole, String separator, @Nullable String fraction) {
    String decimals = fraction == null ? "" : fraction;
    Form form = Form.WHOLE;
    if (decimals.startsWith(",") || separator.equals(".")) {
      form = Form.DECIMAL_COMMA;
    } else if (decimals.startsWith(".") || separator.equals(",")) {
      form = Form.DECIMAL_POINT;
    }
    return new Numeral(decimal(whole.replace(separator, "") + decimals), form);
  }

  private static double decimal(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
