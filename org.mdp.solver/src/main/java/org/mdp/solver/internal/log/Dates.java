package org.mdp.solver.internal.log;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.cell.DateOrder;
import org.mdp.solver.internal.log.cell.Day;
import org.mdp.solver.internal.log.cell.Moment;
import org.mdp.solver.internal.log.cell.UnitWords;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.internal.text.Numbers;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/** Reads when repairs began and, where there is an end column, how long they took. */
final class Dates {
  private static final String UNREADABLE =
      "is not a date or a time; write one like 2024-03-04 08:00, or empty the cell";

  private final String file;
  private final DateColumns start;
  private final @Nullable DateColumns end;
  private final LogOptions options;
  private final DateOrders orders = new DateOrders();

  Dates(String file, DateColumns start, @Nullable DateColumns end, LogOptions options) {
    this.file = file;
    this.start = start;
    this.end = end;
    this.options = options;
  }

  /** Spells seconds since 1970 as in 2024-03-04T08:00. */
  static String iso(double seconds) {
    return LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC).toString();
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>(start.columns());
    columns.addAll(end == null ? List.of() : end.columns());
    return columns;
  }

  /** The column that is empty for a repair with no end. */
  Column endColumn() {
    return (end != null ? end : start).main();
  }

  String description() {
    return end == null
        ? "starting at " + start.label()
        : "the time from " + start.label() + " to " + end.label();
  }

  void read(Row row, Entry entry) {
    entry.start = read(start, row, entry);
    if (end != null) {
      entry.end = read(end, row, entry);
      if (entry.start.day() != null
          && entry.end.day() != null
          && Double.isNaN(entry.start.offset()) != Double.isNaN(entry.end.offset())) {
        entry.fail(
            Reason.UNREADABLE,
            end.text(row),
            "cannot be compared with its start, as only one of them names its time zone");
      }
    }
  }

  private Moment read(DateColumns columns, Row row, Entry entry) {
    Moment moment = columns.read(row);
    if (moment == null) {
      entry.fail(Reason.UNREADABLE, columns.text(row), UNREADABLE);
      return Moment.NONE;
    }
    Day day = moment.day();
    if (day != null) {
      orders.add(day, entry, row.cell(columns.main().index));
    }
    return moment;
  }

  /**
   * Settles the order of day and month. Then gives each entry its start and, unless a column of
   * durations has done so, its time.
   */
  void settle(List<Entry> entries, Notes notes) {
    List<DateOrder> possible = possibleOrders(entries);
    DateOrder order = possible.get(0);
    boolean datesAreKnown = true;
    for (DateOrder other : possible.subList(1, possible.size())) {
      refuseIfTimesDiffer(entries, order, other);
      datesAreKnown &=
          entries.stream()
              .allMatch(entry -> Double.compare(began(entry, order), began(entry, other)) == 0);
    }
    Citation first = orders.first();
    if (first != null) {
      notes.add(
          datesAreKnown
              ? "Dates such as " + first.text() + " are read " + order.phrase() + "."
              : "Dates such as "
                  + first.text()
                  + " can be read in several ways. The repair times are the same in each; for the failure rate, "
                  + advice(possible)
                  + ".");
    }
    double last = last(entries, order);
    List<Integer> pastMidnight = new ArrayList<>();
    List<Integer> untilLast = new ArrayList<>();
    for (Entry entry : entries) {
      checkValid(entry, order);
      double seconds = seconds(entry, order, last);
      if (seconds < 0) {
        entry.fail(
            Reason.NEGATIVE,
            iso(entry.end.seconds(order)).replace('T', ' '),
            "is before the repair's start; correct it, or swap the columns");
      } else if (entry.selected && !Double.isNaN(seconds) && isUnended(entry)) {
        untilLast.add(entry.line);
      } else if (entry.selected && runsPastMidnight(entry)) {
        pastMidnight.add(entry.line);
      }
      if (!Double.isNaN(seconds)) {
        entry.time = UnitWords.convert(seconds, TimeUnit.SECONDS, RepairLog.target(options));
      }
      entry.began = datesAreKnown ? began(entry, order) : Double.NaN;
    }
    if (!pastMidnight.isEmpty()) {
      notes.add(
          "An end before its start is taken to be on the next day: "
              + Tally.rows(pastMidnight)
              + ".");
    }
    if (!untilLast.isEmpty()) {
      notes.add(
          "Open repairs with no end count until the log's last start or end, "
              + iso(last).replace('T', ' ')
              + ": "
              + Tally.rows(untilLast)
              + ".");
    }
    if (end != null && (start.hasNoTimeOfDay() || end.hasNoTimeOfDay())) {
      notes.warn(
          "The starts or the ends have no time of day, so each repair time may be off by up to a day.");
    }
  }

  private List<DateOrder> possibleOrders(List<Entry> entries) {
    String stated = options.get(LogOption.DATES);
    if (stated != null) {
      return List.of(DateOrder.valueOf(stated.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    List<DateOrder> possible = orders.possible();
    Citation notDay = orders.firstInvalid(DateOrder.DAY_FIRST);
    Citation notMonth = orders.firstInvalid(DateOrder.MONTH_FIRST);
    if (possible.isEmpty() && notDay != null && notMonth != null) {
      throw new InvalidFileException(
          file,
          Math.max(notDay.line(), notMonth.line()),
          0,
          notDay.text()
              + " cannot have the day first, and "
              + notMonth.text()
              + " cannot have the month first; write all dates in one way");
    }
    Predicate<DateOrder> runsForward =
        order -> entries.stream().noneMatch(entry -> between(entry, order) < 0);
    List<DateOrder> forward = possible.stream().filter(runsForward).toList();
    return forward.isEmpty() ? possible : forward;
  }

  private void refuseIfTimesDiffer(List<Entry> entries, DateOrder one, DateOrder other) {
    double lastInOne = last(entries, one);
    double lastInOther = last(entries, other);
    for (Entry entry : entries) {
      double inOne = seconds(entry, one, lastInOne);
      double inOther = seconds(entry, other, lastInOther);
      if (entry.selected && Math.abs(inOne - inOther) > 1) {
        throw new InvalidFileException(
            file,
            entry.line,
            0,
            "no date shows how the dates are written, and the repair in row "
                + entry.line
                + " takes "
                + hours(inOne)
                + " "
                + one.phrase()
                + " but "
                + hours(inOther)
                + " "
                + other.phrase()
                + "; "
                + advice(List.of(one, other)));
      }
    }
  }

  private static String hours(double seconds) {
    return Numbers.rough(seconds / 3600) + " hours";
  }

  private String advice(List<DateOrder> possible) {
    return possible.stream()
        .map(order -> options.spell(LogOption.DATES, order.word()))
        .collect(Collectors.joining(" or ", "say ", ""));
  }

  private static void checkValid(Entry entry, DateOrder order) {
    for (Moment moment : List.of(entry.start, entry.end)) {
      if (!moment.isNone() && Double.isNaN(moment.seconds(order))) {
        entry.fail(Reason.UNREADABLE, "", "has a date that cannot be read " + order.phrase());
      }
    }
  }

  /**
   * How long a repair took. For an open one without an end, it is the time until the log's last
   * moment.
   */
  private static double seconds(Entry entry, DateOrder order, double last) {
    return isUnended(entry) ? last - began(entry, order) : between(entry, order);
  }

  private static boolean isUnended(Entry entry) {
    return entry.open && entry.end.isNone() && entry.elapsed == null;
  }

  static boolean runsPastMidnight(Entry entry) {
    return hasClockOnly(entry) && entry.end.clock() < entry.start.clock();
  }

  /** Whether the start and the end both have a time of day, and at least one has no date. */
  private static boolean hasClockOnly(Entry entry) {
    return entry.start.hasClock()
        && entry.end.hasClock()
        && (entry.start.day() == null || entry.end.day() == null);
  }

  private static double between(Entry entry, DateOrder order) {
    if (hasClockOnly(entry)) {
      double seconds = entry.end.clock() - entry.start.clock();
      return seconds < 0 ? seconds + Moment.DAY : seconds;
    }
    boolean dated = entry.start.day() != null && entry.end.day() != null;
    // Rounding to milliseconds keeps equal times equal.
    return dated
        ? Math.rint(1000 * (entry.end.seconds(order) - entry.start.seconds(order))) / 1000
        : Double.NaN;
  }

  private static double began(Entry entry, DateOrder order) {
    if (entry.start.day() != null) {
      return entry.start.seconds(order);
    }
    return entry.end.day() == null ? Double.NaN : entry.end.seconds(order) - between(entry, order);
  }

  /** The latest start or end of the whole log, which stands for the time of its export. */
  private static double last(List<Entry> entries, DateOrder order) {
    return entries.stream()
        .mapToDouble(
            entry -> began(entry, order) + (between(entry, order) > 0 ? between(entry, order) : 0))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
