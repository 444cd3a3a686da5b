package org.mdp.solver.internal.log;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/** Finds the column of times. It never chooses among several. */
record ColumnChoice(String file, Layout layout) {
  private static final int MOST_LISTED = 12;

  /** The column's position, from 0. */
  int find(@Nullable String wanted) {
    return wanted == null ? onlyNumbers() : named(wanted);
  }

  /** Empty where it has none. */
  String heading(int column) {
    Row header = layout.header();
    return header == null ? "" : header.cell(column);
  }

  private int named(String wanted) {
    List<Integer> found = columns(column -> heading(column).equals(wanted));
    if (found.isEmpty()) {
      String key = Cells.key(wanted);
      found = columns(column -> Cells.key(heading(column)).equals(key));
    }
    if (found.isEmpty()) {
      found = columns(column -> Integer.toString(column + 1).equals(wanted.strip()));
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw fault(
          "several columns are named "
              + Cells.quote(wanted)
              + "; give the column by its number, such as "
              + (found.get(0) + 1));
    }
    throw fault(
        "there is no column "
            + Cells.quote(wanted)
            + (layout.header() == null
                ? ": the file has no header; leave the column out, or give its number"
                : "; the columns are " + list(columns(column -> !heading(column).isEmpty()))));
  }

  private int onlyNumbers() {
    List<Integer> found = columns(column -> count(column, true) > 0);
    if (found.size() > 1) {
      // A note that is just a number now and then does not make a column of times.
      List<Integer> mostly = columns(column -> count(column, true) > count(column, false));
      boolean close = found.stream().filter(c -> 4 * count(c, true) >= count(c, false)).count() > 1;
      found = mostly.size() == 1 && !close ? mostly : found;
    }
    if (found.isEmpty()) {
      found = columns(column -> count(column, false) > 0);
      if (found.size() != 1) {
        throw fault("no column holds times; write them like 1.5, 1,5 or 1:30, with no unit");
      }
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    boolean maybeDecimal = layout.header() == null && layout.separator() == ',';
    throw fault(
        "several columns hold numbers: "
            + list(found)
            + "; say which has the times, with --column or, in a model, column = ..."
            + (maybeDecimal && layout.width() == 2
                ? ". If these are decimal commas, put a header such as 'hours' above them"
                : ""));
  }

  private long count(int column, boolean numbers) {
    return layout.data().stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty() && Cells.isNumber(cell) == numbers)
        .count();
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, layout.width()).filter(test).boxed().toList();
  }

  private String list(List<Integer> columns) {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(c -> heading(c).isEmpty() ? Integer.toString(c + 1) : Cells.quote(heading(c)))
            .collect(Collectors.joining(", "))
        + (columns.size() > MOST_LISTED ? " and more" : "");
  }

  private InvalidFileException fault(String reason) {
    Row header = layout.header();
    return new InvalidFileException(
        file, header == null ? layout.firstLine() : header.line(), 0, reason);
  }
}
