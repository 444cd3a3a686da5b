package org.mdp.solver.internal.log;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/**
 * How a log's table is laid out, as its first rows show.
 *
 * @param above the rows before the table that are not blank: titles and details of the export
 * @param data the table's first rows that are not blank
 */
record Layout(char separator, List<Row> above, @Nullable Row header, List<Row> data) {
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");

  /** The comma is last: it loses ties, since it may be a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  static Layout of(String file, String start, @Nullable String column) throws IOException {
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt()) {
      char separator = declared.group(1).charAt(0);
      List<Row> rows = sample(file, start, separator);
      return of(separator, rows.subList(Math.min(1, rows.size()), rows.size()), column);
    }
    Layout single = of(Rows.NO_SEPARATOR, sample(file, start, Rows.NO_SEPARATOR), column);
    Layout best = single;
    long bestScore = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<Row> rows = sample(file, start, separator);
      long split = rows.stream().filter(row -> row.cells().size() > 1).count();
      long score = rows.stream().mapToLong(Row::numbers).sum();
      if (split > 0 && score > bestScore && (separator == ',' || splitsNumbers(rows))) {
        best = of(separator, rows, column);
        bestScore = score;
      }
    }
    return best.separator == ',' && best.isOneColumnWithCommas(single) ? single : best;
  }

  /** The line on which the data start; past any file's end if there are none. */
  int firstLine() {
    return data.isEmpty() ? Integer.MAX_VALUE : data.get(0).line();
  }

  /** How many cells a row may have. */
  int width() {
    return header != null
        ? header.cells().size()
        : data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  private static boolean splitsNumbers(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.cells().size() > 1 && row.numbers() > 0)
        || rows.stream().allMatch(row -> row.numbers() == 0);
  }

  /** Whether whole lines are numbers, and the header or a line with no comma shows one column. */
  private boolean isOneColumnWithCommas(Layout single) {
    long numbers = single.data.stream().filter(row -> row.numbers() > 0).count();
    if (2 * numbers <= single.data.size()) {
      return false;
    }
    return (header == null && !above.isEmpty())
        || (header != null && header.cells().size() == 1)
        || data.stream().anyMatch(row -> row.cells().size() == 1 && row.numbers() == 1);
  }

  private static Layout of(char separator, List<Row> rows, @Nullable String column) {
    int header = namedHeader(rows, column);
    if (header < 0) {
      header = likelyHeader(rows);
    }
    List<Row> above = filled(rows.subList(0, Math.max(0, header)));
    List<Row> data = filled(rows.subList(header + 1, rows.size()));
    if (header < 0) {
      return new Layout(separator, above, null, data);
    }
    Row names = rows.get(header);
    if (names.cells().size() == 1
        && namedHeader(rows, column) < 0
        && !data.isEmpty()
        && data.stream().allMatch(row -> row.filled() > 1)) {
      return new Layout(separator, filled(rows.subList(0, header + 1)), null, data);
    }
    return new Layout(separator, above, names, data);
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

  /** The last of the fullest rows of words before the first row of data. */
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

  /** If not, the row holds units, or a first time that is mistyped and must not pass as a name. */
  private static boolean isUnderTitle(Row row, Row above) {
    return row.filled() == 1
        && !Cells.isUnit(row.label())
        && !Cells.isUnit(above.label())
        && row.label().chars().noneMatch(Character::isDigit);
  }

  /** Like "Rows, 46": a label with a value, above a header that is fuller or set apart. */
  private static boolean isDetailOfExport(List<Row> rows, int index, long fullestHeader) {
    boolean apart = false;
    for (Row row : rows.subList(index, rows.size())) {
      if (row.isBlank()) {
        apart = true;
      } else if (!row.hasValue()) {
        if (row.filled() > fullestHeader && (apart || row.filled() > rows.get(index).filled())) {
          return true;
        }
      } else if (Cells.isValue(row.label())) {
        return false;
      }
    }
    return false;
  }

  private static List<Row> filled(List<Row> rows) {
    return rows.stream().filter(row -> !row.isBlank()).toList();
  }

  private static List<Row> sample(String file, String start, char separator) throws IOException {
    List<Row> sample = new ArrayList<>();
    Rows rows = new Rows(file, new StringReader(start), separator);
    try {
      for (Row row = rows.next(); row != null && sample.size() < SAMPLE_ROWS; row = rows.next()) {
        if (!row.isBlank() || sample.isEmpty() || !sample.get(sample.size() - 1).isBlank()) {
          sample.add(row);
        }
      }
    } catch (InvalidFileException wrongSeparatorOrCutShort) {
      // The rows so far are the evidence. A real fault comes up again when the file is read.
      return sample;
    }
    return sample;
  }
}
