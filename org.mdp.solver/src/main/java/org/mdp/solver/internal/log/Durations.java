package org.mdp.solver.internal.log;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Elapsed;
import org.mdp.solver.internal.log.cell.Moment;
import org.mdp.solver.internal.log.cell.Numeral;
import org.mdp.solver.internal.log.cell.Numeral.Form;
import org.mdp.solver.internal.log.cell.UnitWords;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.internal.text.Numbers;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;

/** Turns a column of durations into times in one unit. */
final class Durations {
  private final Column column;
  private final @Nullable Column unitColumn;
  private final LogOptions options;
  private final DecimalMarks marks;

  /** Whether plain numbers stay as they are, as in models that were written before units. */
  private final boolean keepsNumbers;

  /** The unit of the numbers that name none. */
  private @Nullable TimeUnit plainUnit;

  private TimeUnit target;
  private final Set<TimeUnit> rowUnits = EnumSet.noneOf(TimeUnit.class);
  private final Map<Spelling, String> firstSpelt = new EnumMap<>(Spelling.class);

  private enum Spelling {
    PLAIN,
    WITH_UNIT,
    SHORT_CLOCK,
    CLOCK
  }

  Durations(Columns columns, Column column, LogOptions options) {
    this.column = column;
    this.options = options;
    unitColumn = columns.unitsOf(column);
    marks = new DecimalMarks(columns.table.file(), columns.table.structure().separator());
    String given = options.get(LogOption.UNIT);
    plainUnit = given == null ? column.unit() : UnitWords.named(given);
    target = RepairLog.target(options);
    keepsNumbers =
        options.timeUnit() == null
            && columns.table.sheet() == null
            && EnumSet.complementOf(EnumSet.of(LogOption.COLUMN)).stream().noneMatch(options::has);
  }

  Column column() {
    return column;
  }

  List<Column> columns() {
    return unitColumn == null ? List.of(column) : List.of(column, unitColumn);
  }

  String description() {
    return "column "
        + column.label()
        + (unitColumn == null ? "" : " with the units of " + unitColumn.label());
  }

  /** The unit of the settled times; null where nothing names one. */
  @Nullable TimeUnit unit() {
    boolean carried =
        !rowUnits.isEmpty()
            || firstSpelt.keySet().stream().anyMatch(spelling -> spelling != Spelling.PLAIN);
    return plainUnit != null || carried ? target : null;
  }

  /** The factor by which numbers without a unit were converted. */
  double scale() {
    return plainUnit == null ? 1 : plainUnit.in(target);
  }

  void read(Row row, Entry entry) {
    String cell = row.cell(column.index);
    if (Cells.isEmpty(cell)) {
      return;
    }
    Elapsed elapsed = Elapsed.parse(cell);
    if (elapsed == null) {
      entry.fail(
          Reason.UNREADABLE,
          cell,
          Cells.hasDigit(cell) && Moment.parse(cell) != null
              ? "is a date or a time of day, not a duration; name a start and an end column"
              : "is not a number; write a time like 1.5, 1:30 or 90 min, or empty the cell");
      return;
    }
    double value = elapsed.number().value();
    if (value < 0) {
      entry.fail(Reason.NEGATIVE, cell, "is negative; a time is 0 or more");
    } else if (value > 1e30 || (value > 0 && value < 1e-30)) {
      entry.fail(Reason.UNREADABLE, cell, "is out of range; a time is 0 or from 1e-30 to 1e30");
    }
    Spelling spelling = spelling(elapsed);
    entry.elapsed = elapsed.carriesUnit() ? elapsed : withUnitOfRow(elapsed, row, entry);
    if (entry.fault == null && !entry.label.isSummary()) {
      marks.add(elapsed.number().form(), entry, cell);
      if (value != 0 || spelling != Spelling.PLAIN) {
        firstSpelt.computeIfAbsent(spelling, first -> entry.cite(cell).text());
      }
    }
  }

  /** Gives each entry its time, and notes each reading that could be doubted. */
  void settle(List<Entry> entries, Notes notes) {
    marks.settle(notes);
    boolean plain = firstSpelt.containsKey(Spelling.PLAIN);
    boolean clocks =
        firstSpelt.containsKey(Spelling.SHORT_CLOCK) || firstSpelt.containsKey(Spelling.CLOCK);
    String withUnit = firstSpelt.get(Spelling.WITH_UNIT);
    if (options.has(LogOption.UNIT) && column.unit() != null && column.unit() != plainUnit) {
      notes.warn(
          "The header of "
              + column.label()
              + " names another unit than the one given, which is used.");
    }

    if (keepsNumbers && !clocks && withUnit == null && rowUnits.size() <= 1) {
      keepNumbers(notes);
    }
    if (plainUnit == null && plain && clocks && withUnit == null && unitColumn == null) {
      plainUnit = TimeUnit.HOURS;
      notes.warn(
          "Plain numbers such as "
              + firstSpelt.get(Spelling.PLAIN)
              + " are taken as hours, like the durations with a colon. If they are not, give their unit, as with "
              + options.spell(LogOption.UNIT, "minutes")
              + ".");
    }
    boolean minutesFirst =
        column.saysMinutesAndSeconds()
            || (plainUnit == TimeUnit.MINUTES && !plain && !keepsNumbers);
    if (firstSpelt.containsKey(Spelling.SHORT_CLOCK)) {
      notes.add(
          "Durations such as "
              + firstSpelt.get(Spelling.SHORT_CLOCK)
              + " are read as "
              + (minutesFirst ? "minutes and seconds." : "hours and minutes."));
    }
    String needsUnit =
        "has no unit, though others have; give it one, or name the unit of such cells, as with "
            + options.spell(LogOption.UNIT, "hours");
    boolean othersHaveUnits = withUnit != null || !rowUnits.isEmpty();
    for (Entry entry : entries) {
      Elapsed elapsed = entry.elapsed;
      if (elapsed != null) {
        TimeUnit unit = unitOf(elapsed, minutesFirst);
        double value = marks.value(elapsed.number());
        if (unit == null && othersHaveUnits && value != 0) {
          entry.fail(Reason.UNREADABLE, Numbers.of(value), needsUnit);
        }
        entry.time = unit == null ? value : UnitWords.convert(value, unit, target);
      }
    }
  }

  private void keepNumbers(Notes notes) {
    TimeUnit own = rowUnits.isEmpty() ? plainUnit : rowUnits.iterator().next();
    if (own != null && own != target) {
      target = own;
      notes.warn(
          "The times are in "
              + own.plural()
              + " and are not converted, since no unit is named for the fit. All other times must be in "
              + own.plural()
              + " too; or name the model's unit, as with 'time in hours'.");
    }
  }

  private @Nullable TimeUnit unitOf(Elapsed elapsed, boolean minutesFirst) {
    Numeral number = elapsed.number();
    if (number.isClock()) {
      boolean minutes =
          number.form() == Form.SHORT_CLOCK
              && (elapsed.unit() == null ? minutesFirst : elapsed.unit() == TimeUnit.MINUTES);
      return minutes ? TimeUnit.MINUTES : TimeUnit.HOURS;
    }
    return elapsed.unit() != null ? elapsed.unit() : plainUnit;
  }

  private Elapsed withUnitOfRow(Elapsed elapsed, Row row, Entry entry) {
    String cell = unitColumn == null ? "" : row.cell(unitColumn.index);
    TimeUnit unit = cell.isEmpty() ? null : UnitWords.named(cell);
    if (unit != null) {
      rowUnits.add(unit);
      return new Elapsed(elapsed.number(), unit);
    }
    if (!Cells.isEmpty(cell)) {
      entry.fail(Reason.UNREADABLE, cell, "is not a unit of time, such as h or min");
    }
    return elapsed;
  }

  private static Spelling spelling(Elapsed elapsed) {
    if (elapsed.number().isClock()) {
      return elapsed.number().form() == Form.CLOCK || elapsed.unit() != null
          ? Spelling.CLOCK
          : Spelling.SHORT_CLOCK;
    }
    return elapsed.unit() == null ? Spelling.PLAIN : Spelling.WITH_UNIT;
  }
}
