package org.mdp.solver.internal.log.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdp.solver.input.InvalidInputException;

/**
 * A test of one column, such as {@code crew = own | agency} or {@code status != cancelled}.
 *
 * @param values the keys of which a cell must have one, or must have none if the test is negated
 */
public record Condition(String column, boolean negated, List<String> values) {
  private static final Pattern FORM = Pattern.compile("(?s)([^=]*?)(!=|<>|==?)(.*)");
  private static final Pattern QUOTED = Pattern.compile("(?s)(['\"])(.*)\\1");

  /** Throws an {@link InvalidInputException} for a text that is no condition. */
  public static Condition parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches() || form.group(1).isBlank() || form.group(1).matches(".*[<>]")) {
      throw new InvalidInputException(
          Cells.quote(text)
              + " is no condition; write a column, = or != and a value, as in \"crew = own\"");
    }
    List<String> values = new ArrayList<>();
    values.add(Cells.key(unquoted(form.group(3))));
    if (form.group(3).contains("|")) {
      for (String choice : form.group(3).split("\\|", -1)) {
        values.add(Cells.key(unquoted(choice)));
      }
    }
    return new Condition(unquoted(form.group(1)), !form.group(2).startsWith("="), values);
  }

  /** Whether a cell has one of the values. Letter case does not count, and 20 is 20.0. */
  public boolean isValue(String cell) {
    String key = Cells.key(cell);
    if (values.contains(key) || (values.contains("") && isEmpty(cell))) {
      return true;
    }
    Numeral number = Numeral.parse(key);
    return number != null && values.stream().anyMatch(value -> isSame(value, number));
  }

  private static boolean isEmpty(String cell) {
    return Cells.isEmpty(cell)
        || Moment.NONE.equals(Moment.parse(cell))
        || cell.matches("0{8}|0{14}");
  }

  private static boolean isSame(String value, Numeral number) {
    Numeral wanted = Numeral.parse(value);
    // Line 1.10 is not line 1.1, and long order numbers do not fit a double.
    return wanted != null
        && wanted.value() == number.value()
        && (wanted.form() == Numeral.Form.WHOLE || number.form() == Numeral.Form.WHOLE)
        && Math.abs(number.value()) < 1e15;
  }

  private static String unquoted(String text) {
    Matcher quoted = QUOTED.matcher(text.strip());
    return quoted.matches() ? quoted.group(2) : text.strip();
  }
}
