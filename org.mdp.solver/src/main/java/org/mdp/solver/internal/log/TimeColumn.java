package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.Numeral.Form;
import org.mdp.solver.text.InvalidFileException;

/** Turns a column's cells into times. What 1,234 means is settled by the column as a whole. */
final class TimeColumn {
  private record Example(int line, String cell) {
    String text() {
      return Cells.quote(cell) + " in row " + line;
    }
  }

  private final String file;
  private final char separator;
  private final List<Numeral> numerals = new ArrayList<>();
  private final Map<Form, Example> firstOfForm = new EnumMap<>(Form.class);

  TimeColumn(String file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  void add(int line, String cell) {
    Example example = new Example(line, cell);
    Numeral numeral = Numeral.parse(cell);
    if (numeral == null) {
      throw fault(example, "is not a number; write a time like 1.5 or 1:30, or empty the cell");
    }
    if (numeral.value() < 0) {
      throw fault(example, "is negative; a time is 0 or more");
    }
    if (numeral.value() > 1e30 || (numeral.value() > 0 && numeral.value() < 1e-30)) {
      throw fault(example, "is out of range; a time is 0 or from 1e-30 to 1e30");
    }
    numerals.add(numeral);
    firstOfForm.putIfAbsent(numeral.form(), example);
  }

  /** The times in the order of their rows. Adds a note for each reading that could be doubted. */
  double[] times(List<String> notes) {
    Form thousands = formOfThousands();
    Example grouped = thousands == null ? null : firstOfForm.get(thousands);
    if (grouped != null) {
      notes.add(grouped.text() + " is read as " + grouped.cell().replaceAll("[.,]", "") + ".");
    }
    Example comma = firstOfForm.get(Form.DECIMAL_COMMA);
    if (comma != null && separator == Rows.NO_SEPARATOR) {
      notes.add("The comma of " + comma.text() + " is read as a decimal comma.");
    }
    Example duration = firstOfForm.get(Form.DURATION);
    if (duration != null) {
      notes.add(
          "Durations such as "
              + duration.text()
              + " are read as hours and minutes, so the fit is in hours"
              + (firstOfForm.size() > 1 ? "; plain numbers are taken as hours too." : "."));
    }
    return numerals.stream()
        .mapToDouble(n -> n.form() == thousands ? Math.rint(n.value() * 1000) : n.value())
        .toArray();
  }

  /** The doubtful form, if any, whose mark groups thousands. */
  private @Nullable Form formOfThousands() {
    Example point = firstOfForm.get(Form.DECIMAL_POINT);
    Example comma = firstOfForm.get(Form.DECIMAL_COMMA);
    if (point != null && comma != null) {
      boolean commaLater = comma.line() > point.line();
      throw fault(
          commaLater ? comma : point,
          "has another decimal mark than "
              + (commaLater ? point : comma).text()
              + "; use a point or a comma throughout");
    }
    if (point != null || comma != null) {
      return point != null ? Form.DOUBTFUL_COMMA : Form.DOUBTFUL_POINT;
    }
    // With nothing else to go by, semicolons go with decimal commas and all else with points.
    Example odd = firstOfForm.get(separator == ';' ? Form.DOUBTFUL_POINT : Form.DOUBTFUL_COMMA);
    if (odd != null) {
      throw fault(
          odd,
          "is ambiguous; write "
              + odd.cell()
              + "0 if these are decimals, or "
              + odd.cell().replaceAll("[.,]", "")
              + " if they are thousands");
    }
    return null;
  }

  private InvalidFileException fault(Example example, String what) {
    return new InvalidFileException(file, example.line(), 0, example.text() + " " + what);
  }
}
