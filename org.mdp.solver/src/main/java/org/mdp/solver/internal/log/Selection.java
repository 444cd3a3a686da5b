package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Numeral;
import org.mdp.solver.internal.log.cell.Numeral.Form;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.Table;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;

/** Which rows the user wants, which of them are open, and how many repairs each stands for. */
final class Selection {
  static final int MOST_REPAIRS = 10_000_000;

  private final Table table;
  private final List<Filter> where;
  private final List<Filter> open;
  private final @Nullable Column count;
  private final List<Entry> undecided = new ArrayList<>();
  private boolean anySelected;

  Selection(Columns columns, LogOptions options) {
    table = columns.table;
    where = options.all(LogOption.WHERE).stream().map(text -> new Filter(columns, text)).toList();
    open = options.all(LogOption.OPEN).stream().map(text -> new Filter(columns, text)).toList();
    String counted = options.get(LogOption.COUNT);
    count = counted == null ? null : columns.named(counted);
  }

  boolean filtersOn(Column column) {
    return Stream.concat(where.stream(), open.stream())
        .anyMatch(filter -> filter.column.index == column.index);
  }

  /** Describes the selection in clauses that each start with a comma; empty if there is none. */
  String description() {
    return (where.isEmpty() ? "" : ", where " + join(where, " and "))
        + (open.isEmpty() ? "" : ", open where " + join(open, " or "))
        + (count == null ? "" : ", counted by " + count.label());
  }

  void read(Row row, Entry entry) {
    boolean excluded = false;
    for (Filter filter : where) {
      if (!filter.holds(row)) {
        entry.selected = false;
        excluded |= !filter.missesValue(row);
      }
    }
    if (!entry.selected && !excluded) {
      undecided.add(entry);
    }
    anySelected |= entry.selected;
    for (Filter filter : open) {
      entry.open |= filter.holds(row);
    }
    if (count != null) {
      readCount(row.cell(count.index), entry);
    }
  }

  /** Refuses a filter that leaves no row, and warns of one whose value does not exist. */
  void check(Notes notes) {
    for (Filter filter : where) {
      if (!filter.hasHeld()) {
        throw table.fault("no row has " + filter.text + "; " + filter.listValues());
      }
    }
    if (!anySelected && !where.isEmpty()) {
      throw table.fault(
          "no row has "
              + join(where, " and ")
              + " together; "
              + where.stream().map(Filter::listValues).collect(Collectors.joining("; ")));
    }
    Stream.concat(where.stream(), open.stream())
        .filter(filter -> !filter.valueExists())
        .forEach(
            filter ->
                notes.warn(
                    "No row has the value in '" + filter.text + "': " + filter.listValues() + "."));
    List<Integer> lines =
        undecided.stream()
            .filter(entry -> !entry.summary && !Double.isNaN(entry.time))
            .map(entry -> entry.line)
            .toList();
    if (!lines.isEmpty()) {
      notes.warn(
          "The filter left out rows for an empty cell: "
              + Tally.rows(lines)
              + ". If the log names a value only once for each group of rows, fill it down.");
    }
  }

  /** A row with neither a count nor a time is no fault: it is left out for having no time. */
  private static void readCount(String cell, Entry entry) {
    Numeral number = Numeral.parse(cell);
    if (number != null
        && (number.form() == Form.AMBIGUOUS_COMMA || number.form() == Form.AMBIGUOUS_POINT)) {
      entry.fail(Reason.UNREADABLE, cell, "is ambiguous as a count; write it with digits only");
    } else if (number != null
        && !number.isClock()
        && number.value() >= 0
        && number.value() == Math.rint(number.value())) {
      entry.count = (int) Math.min(number.value(), MOST_REPAIRS + 1);
    } else if (!Cells.isEmpty(cell) || entry.elapsed != null || !entry.start.isNone()) {
      entry.fail(Reason.UNREADABLE, cell, "is not a count; write a whole number from 0");
    }
  }

  private static String join(List<Filter> filters, String word) {
    return filters.stream().map(filter -> filter.text).collect(Collectors.joining(word));
  }
}
