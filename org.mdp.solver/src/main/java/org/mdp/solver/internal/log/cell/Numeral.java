package org.mdp.solver.internal.log.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as one cell spells it.
 *
 * @param value for the ambiguous forms, with the mark read as a decimal one
 */
public record Numeral(double value, Form form) {
  /** What a spelling shows about its column's decimal mark. */
  public enum Form {
    WHOLE,
    /** Hours and minutes, or minutes and seconds, as in 1:30, whose value is 1.5. */
    SHORT_CLOCK,
    /** Hours, minutes and seconds, as in 1:30:00. */
    CLOCK,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** A number like 1.234, whose point may group thousands. */
    AMBIGUOUS_POINT,
    AMBIGUOUS_COMMA
  }

  private static final int LONGEST = 100;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)\\d*([.,]\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([ '.,])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
  private static final Pattern DURATION =
      Pattern.compile("(-?)(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");

  /** Returns null for a cell that is no number. */
  public static @Nullable Numeral parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || cell.charAt(0) > '9') {
      return null;
    }
    if (PLAIN.matcher(cell).matches()) {
      boolean doubtful = AMBIGUOUS.matcher(cell).matches();
      Form form = Form.WHOLE;
      if (cell.contains(",")) {
        form = doubtful ? Form.AMBIGUOUS_COMMA : Form.DECIMAL_COMMA;
      } else if (cell.contains(".")) {
        form = doubtful ? Form.AMBIGUOUS_POINT : Form.DECIMAL_POINT;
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
      Form form = duration.group(4) == null ? Form.SHORT_CLOCK : Form.CLOCK;
      return new Numeral(duration.group(1).isEmpty() ? hours : -hours, form);
    }
    return null;
  }

  public boolean isClock() {
    return form == Form.SHORT_CLOCK || form == Form.CLOCK;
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

  static double decimal(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
