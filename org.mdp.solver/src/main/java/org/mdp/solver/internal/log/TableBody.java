package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.mdp.solver.text.InvalidFileException;

/** Sorts a table's rows into times and what else people put there. It notes what it leaves out. */
final class TableBody {
  private static final int MOST_LISTED = 5;
  private static final int MOST_SUMMARIES = 20;
  private static final int FEWEST_SUMMED = 5;

  private final String file;
  private final Layout layout;
  private final int width;
  private final int column;
  private final TimeColumn times;
  private final List<Integer> emptyRows = new ArrayList<>();
  private final List<Integer> unitRows = new ArrayList<>();
  private final List<Integer> innerSummaries = new ArrayList<>();

  /** Rows labelled like totals. They are left out only if no ordinary row follows. */
  private final List<Row> summaries = new ArrayList<>();

  private int lastLine;

  TableBody(String file, Layout layout, int column) {
    this.file = file;
    this.layout = layout;
    this.width = layout.width();
    this.column = column;
    times = new TimeColumn(file, layout.separator());
  }

  void add(Row row) {
    Row header = layout.header();
    String cell = row.cell(column);
    if (row.line() < layout.firstLine()
        || row.isBlank()
        || (header != null && row.cells().equals(header.cells()))
        || (row.cell(0).startsWith("# ") && !Cells.isNumber(cell))) {
      return;
    }
    if (row.line() == layout.firstLine() && isUnits(row)) {
      unitRows.add(row.line());
    } else if (Cells.isSummaryLabel(row.label()) && summaries.size() < MOST_SUMMARIES) {
      summaries.add(row);
    } else {
      for (Row summary : summaries) {
        innerSummaries.add(summary.line());
        take(summary);
      }
      summaries.clear();
      take(row);
    }
  }

  /** The times, once every row is added. */
  double[] finish(List<String> notes) {
    note(notes, "Left out as a title: ", layout.above().stream().map(Row::line).toList());
    note(notes, "Left out as units: ", unitRows);
    note(notes, "Left out for having no time: ", emptyRows);
    note(notes, "Left out as a total or an average: ", summaries.stream().map(Row::line).toList());
    note(notes, "Kept as times, though labelled like totals: ", innerSummaries);
    double[] values = times.times(notes);
    int last = values.length - 1;
    if (last >= FEWEST_SUMMED
        && Math.abs(Arrays.stream(values, 0, last).sum() - values[last]) < 1e-6 * values[last]) {
      notes.add("Row " + lastLine + " is the sum of the others. If it is a total, remove it.");
    }
    return values;
  }

  private boolean isUnits(Row row) {
    String cell = row.cell(column);
    if (row.numbers() > 0 || !Cells.isUnit(cell)) {
      return false;
    }
    // A dash is "no unit" only in a row that says nothing else; beside a label it is a lost time.
    return !Cells.isValue(cell)
        || (width > 1 && row.cells().stream().allMatch(c -> c.isEmpty() || Cells.isUnit(c)));
  }

  private void take(Row row) {
    if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new InvalidFileException(
          file,
          row.line(),
          0,
          "row "
              + row.line()
              + " has "
              + row.cells().size()
              + " cells, but the table has "
              + width
              + "; put quotes round a cell that holds the separator"
              + (layout.separator() == ',' ? ", as with a decimal comma" : ""));
    }
    if (row.cell(column).isEmpty()) {
      emptyRows.add(row.line());
    } else {
      times.add(row.line(), row.cell(column));
      lastLine = row.line();
    }
  }

  private static void note(List<String> notes, String what, List<Integer> lines) {
    if (!lines.isEmpty()) {
      int more = lines.size() - MOST_LISTED;
      notes.add(
          what
              + (lines.size() == 1 ? "row " : "rows ")
              + lines.stream()
                  .limit(MOST_LISTED)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (more > 0 ? " and " + more + " more." : "."));
    }
  }
}
