package org.mdp.solver.internal.log.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Elapsed;
import org.mdp.solver.internal.log.cell.UnitWords;

/**
 * How a log's table is laid out, as its first rows show.
 *
 * @param above the rows before the table that are not blank: titles and details of the export
 * @param units the row of units below the header
 * @param data the table's first rows that are not blank
 */
public record Structure(
    char separator, List<Row> above, @Nullable Row header, @Nullable Row units, List<Row> data) {
  /** Stands for "one column": text never holds it. */
  public static final char NO_SEPARATOR = '\0';

  private static final int SAMPLE_ROWS = 200;

  /** The line on which the data start; past any file's end if there are none. */
  public int firstLine() {
    return data.isEmpty() ? Integer.MAX_VALUE : data.get(0).line();
  }

  /** How many cells a row may have. */
  public int width() {
    return header != null
        ? header.cells().size()
        : data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  static Structure of(char separator, List<Row> rows, @Nullable String column) {
    int named = namedHeader(rows, column);
    int header = named < 0 ? likelyHeader(rows) : named;
    List<Row> above = filled(rows.subList(0, Math.max(0, header)));
    List<Row> data = filled(rows.subList(header + 1, rows.size()));
    if (header < 0) {
      return new Structure(separator, above, null, null, data);
    }
    Row names = rows.get(header);
    if (names.cells().size() == 1
        && named < 0
        && !data.isEmpty()
        && data.stream().allMatch(row -> row.filled() > 1)) {
      return new Structure(separator, filled(rows.subList(0, header + 1)), null, null, data);
    }
    return !data.isEmpty() && isUnits(data.get(0))
        ? new Structure(separator, above, names, data.get(0), data.subList(1, data.size()))
        : new Structure(separator, above, names, null, data);
  }

  static List<Row> sample(RowSource rows) throws IOException {
    List<Row> sample = new ArrayList<>();
    sample(rows, sample);
    return sample;
  }

  /** Adds the first rows, with one blank row for each run of them. */
  static void sample(RowSource rows, List<Row> sample) throws IOException {
    for (Row row = rows.next(); row != null && sample.size() < SAMPLE_ROWS; row = rows.next()) {
      if (!row.isBlank() || sample.isEmpty() || !sample.get(sample.size() - 1).isBlank()) {
        sample.add(row);
      }
    }
  }

  /**
   * Whether a row holds units. A dash means "no unit" only in a row that says nothing else; beside
   * a label it is a missing time.
   */
  private static boolean isUnits(Row row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (cells.stream().anyMatch(Cells::hasDigit)) {
      return false;
    }
    return cells.stream().anyMatch(cell -> UnitWords.isUnitCell(cell) && !Cells.isValue(cell))
        || (row.cells().size() > 1 && cells.stream().allMatch(UnitWords::isUnitCell));
  }

  /** The first row that names the column, unless the next row that is filled does so too. */
  private static int namedHeader(List<Row> rows, @Nullable String column) {
    if (column == null || Cells.isNumber(column)) {
      return -1;
    }
    String key = Cells.key(column);
    int found = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean names = row.cells().stream().anyMatch(cell -> Cells.key(cell).equals(key));
      if (names && (found < 0 || row.filled() > rows.get(found).filled())) {
        found = i;
      } else if (found >= 0 && row.hasValue()) {
        break;
      }
    }
    return found;
  }

  /**
   * Guesses the header: of the rows of words before the data, the last of those with the most cells
   * filled.
   */
  private static int likelyHeader(List<Row> rows) {
    int header = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      long toBeat = header < 0 ? 0 : rows.get(header).filled();
      if (row.isBlank()) {
        continue;
      }
      if (!row.hasValue()) {
        if (row.filled() > toBeat
            || (row.filled() == toBeat
                && (header < i - 1 || isUnderTitle(row, rows.get(header))))) {
          header = i;
        }
      } else if (!isDetailOfExport(rows, i, toBeat)) {
        break;
      }
    }
    return header;
  }

  /**
   * Whether a one-word row is the header below a title. Otherwise it holds a unit, or a mistyped
   * first time that must not pass as a name.
   */
  private static boolean isUnderTitle(Row row, Row above) {
    return row.filled() == 1
        && !UnitWords.isUnitCell(row.label())
        && !UnitWords.isUnitCell(above.label())
        && row.label().chars().noneMatch(Character::isDigit);
  }

  /**
   * Whether a row is a label with a value, like "Rows, 46", above a header that is fuller or set
   * apart.
   */
  private static boolean isDetailOfExport(List<Row> rows, int index, long fullestHeader) {
    boolean apart = false;
    for (Row row : rows.subList(index, rows.size())) {
      if (row.isBlank()) {
        apart = true;
      } else if (!row.hasValue()) {
        if (row.filled() > fullestHeader
            && (row.filled() > rows.get(index).filled()
                || (apart && !Cells.isValue(rows.get(index).label())))) {
          return true;
        }
      } else if (Cells.isValue(row.label()) && !isDateLine(row)) {
        return false;
      }
    }
    return false;
  }

  /** A printed list often starts with the day of printing, alone or before its title. */
  private static boolean isDateLine(Row row) {
    return Elapsed.parse(row.label()) == null;
  }

  private static List<Row> filled(List<Row> rows) {
    return rows.stream().filter(row -> !row.isBlank()).toList();
  }
}
