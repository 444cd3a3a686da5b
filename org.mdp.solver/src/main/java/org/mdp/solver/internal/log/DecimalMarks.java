package org.mdp.solver.internal.log;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.cell.Numeral;
import org.mdp.solver.internal.log.cell.Numeral.Form;
import org.mdp.solver.internal.log.table.Structure;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.text.InvalidFileException;

/** Decides from the whole column whether 1,234 has decimals or thousands. */
final class DecimalMarks {
  private final String file;
  private final char separator;
  private final Map<Form, Citation> firstOfForm = new EnumMap<>(Form.class);

  /** The ambiguous form, if any, whose mark groups thousands. */
  private @Nullable Form thousands;

  DecimalMarks(String file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  void add(Form form, Entry entry, String cell) {
    firstOfForm.putIfAbsent(form, entry.cite(cell));
  }

  void settle(Notes notes) {
    thousands = formOfThousands();
    Citation grouped = thousands == null ? null : firstOfForm.get(thousands);
    if (grouped != null) {
      notes.add(grouped.text() + " is read as " + withoutMark(grouped) + ".");
    }
    Citation comma = firstOfForm.get(Form.DECIMAL_COMMA);
    if (comma != null && separator == Structure.NO_SEPARATOR) {
      notes.add("The comma of " + comma.text() + " is read as a decimal comma.");
    }
  }

  double value(Numeral number) {
    return number.form() == thousands ? Math.rint(number.value() * 1000) : number.value();
  }

  private @Nullable Form formOfThousands() {
    Citation point = firstOfForm.get(Form.DECIMAL_POINT);
    Citation comma = firstOfForm.get(Form.DECIMAL_COMMA);
    if (point != null && comma != null) {
      boolean commaLater = comma.line() > point.line();
      throw fault(
          commaLater ? comma : point,
          "has another decimal mark than "
              + (commaLater ? point : comma).text()
              + "; use a point or a comma throughout");
    }
    if (point != null || comma != null) {
      return point != null ? Form.AMBIGUOUS_COMMA : Form.AMBIGUOUS_POINT;
    }
    // With nothing else to go by, semicolons go with decimal commas and all else with points.
    Citation odd = firstOfForm.get(separator == ';' ? Form.AMBIGUOUS_POINT : Form.AMBIGUOUS_COMMA);
    if (odd != null) {
      throw fault(
          odd,
          "is ambiguous; write "
              + odd.cell().replaceFirst("(?<=[.,]\\d{3})", "0")
              + " if these are decimals, or "
              + withoutMark(odd)
              + " if they are thousands");
    }
    return null;
  }

  private static String withoutMark(Citation number) {
    return number.cell().replaceFirst("[.,]", "");
  }

  private InvalidFileException fault(Citation example, String what) {
    return new InvalidFileException(file, example.line(), 0, example.text() + " " + what);
  }
}
