package org.mdp.solver.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.LogSummary.Period;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.Column.Role;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.Table;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/**
 * Reads one log in a single pass. What needs all rows is settled afterwards: decimal marks, units,
 * the order of day and month, and which rows are totals.
 */
final class LogReader {
  private final Table table;
  private final LogOptions options;
  private final Columns columns;
  private final Notes notes = new Notes();
  private final Tally tally = new Tally();
  private final Selection selection;
  private final @Nullable Durations durations;
  private final @Nullable Dates dates;

  /** The columns that give the times. */
  private final List<Column> timeColumns;

  private LogReader(Table table, LogOptions options) {
    this.table = table;
    this.options = options;
    columns = new Columns(table);
    selection = new Selection(columns, options);
    String start = options.get(LogOption.START);
    String end = options.get(LogOption.END);
    dates =
        start == null
            ? null
            : new Dates(
                table.file(),
                DateColumns.named(columns, start, Role.START),
                end == null ? null : DateColumns.named(columns, end, Role.END),
                options);
    durations =
        end != null
            ? null
            : new Durations(columns, new ColumnChoice(columns, options).durations(notes), options);
    timeColumns = durations != null ? durations.columns() : Objects.requireNonNull(dates).columns();
  }

  static RepairLog read(Table table, LogOptions options) throws IOException {
    if (table.structure().data().isEmpty()) {
      // If a fault hid the table, reading the whole file reports it.
      new TableBody(table, 0).read((row, entry) -> {}, new Tally());
      throw new InvalidFileException(
          table.file(), "no times were found; put one in each row, like 1.5, 1:30 or 90 min");
    }
    return new LogReader(table, options).read();
  }

  private RepairLog read() throws IOException {
    noteHeader();
    RowSignatures signatures =
        new RowSignatures(durations != null ? List.of(durations.column()) : timeColumns);
    UnusedColumns unused = new UnusedColumns(columns, options, selection, timeColumns);
    List<Entry> entries =
        new TableBody(table, timeColumns.get(0).index)
            .read(
                (row, entry) -> {
                  signatures.read(row, entry);
                  if (durations != null) {
                    durations.read(row, entry);
                  }
                  if (dates != null) {
                    dates.read(row, entry);
                  }
                  selection.read(row, entry);
                  unused.read(row, entry);
                },
                tally);
    if (durations != null) {
      durations.settle(entries, notes);
    }
    if (dates != null) {
      dates.settle(entries, notes);
    }
    Summaries.mark(entries, durations == null ? 1 : durations.scale(), notes);
    selection.check(notes);
    List<Entry> used = used(entries);
    unused.note(notes);
    unused.noteMinutesApart(timeColumns.get(0), notes);
    TimeUnit unit = durations == null ? RepairLog.target(options) : durations.unit();
    if (unit == null) {
      unused.noteUnit(timeColumns.get(0), notes);
    }
    double secondsInUnit = RepairLog.target(options).in(TimeUnit.SECONDS);
    Doubts.noteDominantTime(used, notes);
    Doubts.noteRepeats(used, notes);
    Doubts.noteOvernight(used, secondsInUnit, notes);
    Doubts.noteWaiting(used, timeColumns.get(0), secondsInUnit, notes);
    List<String> names =
        timeColumns.stream()
            .map(column -> column.name.isEmpty() ? "column " + column.label() : column.name)
            .toList();
    LogSummary summary =
        new LogSummary(
            names,
            description(),
            unit == null ? null : unit.plural(),
            used.size(),
            tally.leftOut(),
            period(entries, secondsInUnit));
    String name =
        durations != null
            ? names.get(0)
            : options.get(LogOption.START) + " to " + options.get(LogOption.END);
    return new RepairLog(name, used, summary, notes);
  }

  /** Selects the entries that give a time. It counts the others, and refuses a faulty one. */
  private List<Entry> used(List<Entry> entries) {
    List<Entry> used = new ArrayList<>();
    List<Integer> unended = new ArrayList<>();
    long repairs = 0;
    for (Entry entry : entries) {
      Reason reason = reasonToLeaveOut(entry);
      if (reason == null) {
        used.add(entry);
        repairs += entry.count;
      } else {
        tally.add(reason, entry.line);
      }
      if (reason == Reason.NO_END) {
        unended.add(entry.line);
      }
      if (repairs > Selection.MOST_REPAIRS) {
        throw InvalidFileException.tooLarge(
            table.file(),
            entry.line,
            "a log may count 10,000,000 repairs; divide the counts by a common factor");
      }
    }
    if (used.isEmpty()) {
      throw new InvalidFileException(table.file(), "no times were found in " + description());
    }
    if (!unended.isEmpty()) {
      String end = columns.reference(Objects.requireNonNull(dates).endColumn());
      notes.warn(
          "Repairs with a start but no end are left out: "
              + Tally.rows(unended)
              + ". Unfinished repairs tend to be the long ones"
              + (options.has(LogOption.OPEN)
                  ? "."
                  : "; to count them as lasting until the log ends, add "
                      + options.spell(LogOption.OPEN, end + " =")
                      + "."));
    }
    return used;
  }

  private @Nullable Reason reasonToLeaveOut(Entry entry) {
    Entry.Fault fault = entry.fault;
    if (entry.summary) {
      return Reason.SUMMARY;
    } else if (!entry.selected) {
      return Reason.FILTERED;
    } else if (fault != null) {
      if ("skip".equals(options.get(LogOption.BAD_ROWS))) {
        return fault.reason();
      }
      throw new InvalidFileException(
          table.file(),
          entry.line,
          0,
          (fault.cell().isEmpty() ? "row " + entry.line : entry.cite(fault.cell()).text())
              + " "
              + fault.what()
              + ". To leave out such rows, add "
              + options.spell(LogOption.BAD_ROWS, "skip"));
    } else if (entry.isUsed()) {
      return null;
    }
    boolean unended =
        durations == null && !entry.start.isNone() && entry.end.isNone() && entry.count > 0;
    return unended ? Reason.NO_END : Reason.NO_TIME;
  }

  private String description() {
    String sheet = table.sheet();
    return (durations == null ? "" : durations.description() + (dates == null ? "" : ", "))
        + (dates == null ? "" : dates.description())
        + (sheet == null ? "" : " on sheet " + Cells.quote(sheet))
        + selection.description();
  }

  private void noteHeader() {
    Row header = table.structure().header();
    Column column = timeColumns.get(0);
    if (header != null
        && columns.all.size() == 1
        && !options.has(LogOption.COLUMN)
        && Cells.hasDigit(column.name)) {
      notes.warn(
          column.label()
              + " in row "
              + header.line()
              + " is read as the header. If it is a time, correct it.");
    }
  }

  /** The period that the log covers; null unless several repairs have dates that span some time. */
  private static @Nullable Period period(List<Entry> entries, double secondsInUnit) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    long failures = 0;
    double downtime = 0;
    for (Entry entry : entries) {
      if (entry.isWanted() && (entry.isUsed() || !Double.isNaN(entry.began))) {
        double time = entry.isUsed() ? entry.time : 0;
        failures += entry.count;
        downtime += entry.count * time;
        if (!Double.isNaN(entry.began)) {
          first = Math.min(first, entry.began);
          last = Math.max(last, entry.began + (entry.elapsed == null ? time * secondsInUnit : 0));
        }
      }
    }
    return last > first && failures > 1
        ? new Period(
            Dates.iso(first),
            Dates.iso(Math.rint(last)),
            (last - first) / secondsInUnit,
            failures,
            downtime)
        : null;
  }
}
