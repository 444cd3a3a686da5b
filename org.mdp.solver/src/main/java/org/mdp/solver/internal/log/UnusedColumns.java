package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.Column.Role;
import org.mdp.solver.internal.log.ColumnChoice.Pair;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.DateOrder;
import org.mdp.solver.internal.log.cell.Heading.Topic;
import org.mdp.solver.internal.log.cell.Moment;
import org.mdp.solver.internal.log.cell.Numeral;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;

/** Looks in the columns that no option names for signs that one should. */
final class UnusedColumns {
  private static final int MOST_VALUES = 12;
  private static final int MOST_WATCHED = 20;
  private static final Pattern OPEN =
      Pattern.compile(
          "open(ed)?|in[ _-]?(progress|prog|prg|work|process|repair|arbeit|bearbeitung)|wip|ongoing|pending|active|running|started"
              + "|waiting.*|on[ _-]?hold|wappr|wmatl|unfinished|incomplete|not .*|censored|offen|ouverte?|en cours|abiert[oa]|abert[oa]|apert[oa]");
  private static final Pattern CANCELLED =
      Pattern.compile("can|cancell?ed|void|rejected|duplicate|storniert|annulée?");
  private static final Set<Set<String>> FLAGS =
      Set.of(Set.of("0", "1"), Set.of("true", "false"), Set.of("yes", "no"), Set.of("y", "n"));

  private final Columns columns;
  private final LogOptions options;

  /**
   * For each watched column, the first values in rows that have a time, by their {@link Cells#key}.
   */
  private final Map<Column, Map<String, String>> values = new LinkedHashMap<>();

  UnusedColumns(Columns columns, LogOptions options, Selection selection, List<Column> used) {
    this.columns = columns;
    this.options = options;
    columns.all.stream()
        .filter(column -> !used.contains(column) && !selection.filtersOn(column))
        .filter(
            column ->
                column.heading.has(Topic.STATUS)
                    || column.heading.has(Topic.CREW)
                    || column.heading.has(Topic.COUNT))
        .limit(MOST_WATCHED)
        .forEach(column -> values.put(column, new LinkedHashMap<>()));
  }

  void read(Row row, Entry entry) {
    if (entry.selected
        && !entry.open
        && entry.label.isOrdinary()
        && (entry.elapsed != null || !entry.end.isNone())) {
      values.forEach(
          (column, seen) -> {
            String cell = row.cell(column.index);
            if (seen.size() <= MOST_VALUES && !cell.isEmpty()) {
              seen.putIfAbsent(Cells.key(cell), cell);
            }
          });
    }
  }

  void note(Notes notes) {
    values.forEach(
        (column, seen) -> {
          if (column.heading.has(Topic.STATUS)) {
            noteStatus(column, seen, notes);
          } else if (column.heading.has(Topic.COUNT)) {
            noteCount(column, seen.keySet(), notes);
          } else if (seen.size() > 1 && seen.size() <= MOST_VALUES && !column.holdsNumbers()) {
            notes.add(
                "The fit mixes "
                    + Cells.quoteAll(seen.values())
                    + " of column "
                    + column.label()
                    + ". To fit one of them, add "
                    + spell(LogOption.WHERE, column, " = " + seen.values().iterator().next())
                    + ".");
          }
        });
  }

  private void noteStatus(Column column, Map<String, String> seen, Notes notes) {
    List<String> open = matching(seen, OPEN);
    if (!open.isEmpty() && seen.size() > 1) {
      notes.warn(
          "Rows with "
              + Cells.quoteAll(open)
              + " in "
              + column.label()
              + " are taken as finished, which makes repairs look too short. If they are not, add "
              + spell(LogOption.OPEN, column, " = " + String.join(" | ", open))
              + ".");
    } else if (FLAGS.contains(seen.keySet()) && !options.has(LogOption.OPEN)) {
      List<String> both = List.copyOf(seen.values());
      notes.warn(
          "Every repair is taken as finished. If "
              + column.label()
              + " marks those that are not, add "
              + spell(LogOption.OPEN, column, " = " + both.get(0))
              + " or "
              + spell(LogOption.OPEN, column, " = " + both.get(1))
              + ".");
    }
    List<String> cancelled = matching(seen, CANCELLED);
    if (!cancelled.isEmpty()) {
      notes.warn(
          "Rows with "
              + Cells.quoteAll(cancelled)
              + " in "
              + column.label()
              + " count as repairs. To leave them out, add "
              + spell(LogOption.WHERE, column, " != " + String.join(" | ", cancelled))
              + ".");
    }
  }

  private void noteCount(Column column, Set<String> seen, Notes notes) {
    if (!options.has(LogOption.COUNT)
        && seen.size() > 1
        && seen.stream().allMatch(cell -> cell.matches("\\d+"))) {
      notes.warn(
          "Each row counts as one repair. If "
              + column.label()
              + " says how many it stands for, add "
              + spell(LogOption.COUNT, column, "")
              + ".");
    }
  }

  /** Warns of whole hours whose minutes seem to stand in the next column. */
  void noteMinutesApart(Column hours, Notes notes) {
    Column next = columns.at(hours.index + 1);
    if (hours.unit() == TimeUnit.HOURS
        && next != null
        && next.unit() == TimeUnit.MINUTES
        && hours.cells.stream().allMatch(cell -> cell.matches("\\d+"))
        && next.cells.stream().allMatch(cell -> cell.matches("[0-5]?\\d"))) {
      notes.warn(
          "Column "
              + next.label()
              + " is not added to "
              + hours.label()
              + ". If it holds the rest of each time, put both into one column.");
    }
  }

  /**
   * Warns if a column of durations names no unit, and the log's starts and ends show that it is not
   * in the fit's unit.
   */
  void noteUnit(Column durations, Notes notes) {
    for (Pair pair : new ColumnChoice(columns, options).pairs().stream().limit(3).toList()) {
      double seconds = secondsInOne(durations, pair);
      for (TimeUnit unit : TimeUnit.values()) {
        if (Math.abs(seconds / unit.in(TimeUnit.SECONDS) - 1) < 0.05
            && unit != RepairLog.target(options)) {
          notes.warn(
              "Column "
                  + durations.label()
                  + " names no unit and is not converted, but it matches the time from "
                  + pair.start().label()
                  + " to "
                  + pair.end().label()
                  + " in "
                  + unit.plural()
                  + ". To convert it, add "
                  + options.spell(LogOption.UNIT, unit.plural())
                  + ".");
          return;
        }
      }
    }
  }

  /**
   * Estimates the column's unit in seconds, as a median over the first rows. A median is not moved
   * by dates that are read in the wrong order.
   */
  private double secondsInOne(Column durations, Pair pair) {
    DateColumns starts = DateColumns.around(columns, pair.start(), Role.START);
    DateColumns ends = DateColumns.around(columns, pair.end(), Role.END);
    List<Double> ratios = new ArrayList<>();
    for (Row row : columns.table.structure().data()) {
      Moment start = starts.read(row);
      Moment end = ends.read(row);
      Numeral number = Numeral.parse(row.cell(durations.index));
      if (start != null && end != null && number != null && number.value() > 0) {
        for (DateOrder order : List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)) {
          ratios.add(
              (end.day() == null
                      ? end.clock() - start.clock()
                      : end.seconds(order) - start.seconds(order))
                  / number.value());
        }
      }
    }
    ratios.removeIf(ratio -> !(ratio > 0));
    ratios.sort(Comparator.naturalOrder());
    return ratios.isEmpty() ? Double.NaN : ratios.get((ratios.size() - 1) / 2);
  }

  private static List<String> matching(Map<String, String> seen, Pattern words) {
    return seen.entrySet().stream()
        .filter(value -> words.matcher(value.getKey()).matches())
        .map(Map.Entry::getValue)
        .toList();
  }

  private String spell(LogOption option, Column column, String rest) {
    return options.spell(option, columns.reference(column) + rest);
  }
}
