package org.mdp.solver.internal.log;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.Column.Role;
import org.mdp.solver.internal.log.cell.Heading.Topic;
import org.mdp.solver.internal.log.cell.Moment;
import org.mdp.solver.internal.log.table.Row;

/**
 * The column in which repairs begin, or end; or two, where the date stands apart from the time.
 *
 * @param clock the times of day that go with the dates of {@code main}
 * @param sharedDate whether the dates are those of the whole row, which a row may leave out
 */
record DateColumns(Column main, @Nullable Column clock, boolean sharedDate) {
  /** Finds the columns from one name, or from two that are joined by a plus. */
  static DateColumns named(Columns columns, String wanted, Role role) {
    int plus = wanted.indexOf('+');
    if (plus < 0 || columns.has(wanted)) {
      return around(columns, columns.named(wanted), role);
    }
    Column first = columns.named(wanted.substring(0, plus).strip());
    Column second = columns.named(wanted.substring(plus + 1).strip());
    return first.holdsClocksOnly()
        ? new DateColumns(second, first, false)
        : new DateColumns(first, second, false);
  }

  /**
   * Pairs a column of dates with its times of day, or the reverse. Without its dates, a repair of
   * several days would lose them.
   */
  static DateColumns around(Columns columns, Column column, Role role) {
    if (column.holdsDatesOnly()) {
      List<Column> clocks = halves(columns, column);
      return new DateColumns(column, clocks.size() == 1 ? clocks.get(0) : null, false);
    }
    if (column.holdsClocksOnly()) {
      List<Column> own = halves(columns, column);
      if (own.size() == 1) {
        return new DateColumns(own.get(0), column, false);
      }
      List<Column> dates = columns.that(Column::holdsDatesOnly);
      if (dates.size() == 1 && (dates.get(0).role() == Role.END) == (role == Role.END)) {
        return new DateColumns(dates.get(0), column, true);
      }
    }
    return new DateColumns(column, null, false);
  }

  /**
   * The columns that could complete a date or a time of day: one of the same name, as "Start date"
   * and "Start time" have, or else its neighbour.
   */
  private static List<Column> halves(Columns columns, Column column) {
    boolean isDate = column.holdsDatesOnly();
    List<Column> others = columns.that(isDate ? Column::holdsClocksOnly : Column::holdsDatesOnly);
    List<String> stem = column.heading.stem();
    List<Column> alike =
        others.stream()
            .filter(other -> !stem.isEmpty() && other.heading.stem().equals(stem))
            .toList();
    return alike.size() == 1
        ? alike
        : others.stream()
            .filter(other -> isDate ? follows(other, column) : follows(column, other))
            .toList();
  }

  private static boolean follows(Column clock, Column date) {
    return clock.index == date.index + 1
        && (clock.heading.stem().isEmpty()
            || (clock.role() == date.role()
                && (clock.heading.has(Topic.START) || clock.heading.has(Topic.END))));
  }

  List<Column> columns() {
    return clock == null ? List.of(main) : List.of(main, clock);
  }

  boolean hasNoTimeOfDay() {
    return clock == null && main.holdsDatesOnly();
  }

  String label() {
    return main.label() + (clock == null ? "" : " + " + clock.label());
  }

  /** The row's cells, for a message. */
  String text(Row row) {
    return (row.cell(main.index) + (clock == null ? "" : " " + row.cell(clock.index))).strip();
  }

  /** Returns null if the cells cannot be read. */
  @Nullable Moment read(Row row) {
    Moment first = Moment.parseAny(row.cell(main.index));
    if (clock == null || first == null) {
      return first;
    }
    Moment time = Moment.parseAny(row.cell(clock.index));
    if (time == null) {
      return null;
    }
    return !time.hasClock() || (first.day() == null && !sharedDate)
        ? Moment.NONE
        : new Moment(first.day(), time.clock(), time.offset());
  }
}
