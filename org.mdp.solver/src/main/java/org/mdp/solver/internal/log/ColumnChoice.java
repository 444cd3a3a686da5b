package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.mdp.solver.internal.log.Column.Role;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Heading.Topic;
import org.mdp.solver.internal.log.table.Structure;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;

/** Finds the column of durations. It takes one unasked only where no other is plausible. */
final class ColumnChoice {
  private static final int MOST_OFFERED = 4;
  private static final int MOST_PAIRS = 2;
  private static final int MOST_DATE_COLUMNS = 20;

  /** Columns that could be the start and the end of the repairs. */
  record Pair(Column start, Column end) {
    int namedSides() {
      return (start.role() == Role.START ? 1 : 0) + (end.role() == Role.END ? 1 : 0);
    }
  }

  private final Columns columns;
  private final LogOptions options;

  ColumnChoice(Columns columns, LogOptions options) {
    this.columns = columns;
    this.options = options;
  }

  Column durations(Notes notes) {
    String wanted = options.get(LogOption.COLUMN);
    if (wanted != null) {
      Column column = columns.named(wanted);
      if (column.holdsNumbers()
          && !isPlausible(column)
          && !hasUnit(column)
          && columns.all.size() > 1) {
        notes.warn(
            "Column " + column.label() + " does not look like durations, but is read as such.");
      }
      return column;
    }
    List<Column> plausible = plausible();
    List<Column> named = plausible.stream().filter(this::isEvident).toList();
    if (named.size() == 1
        && (hasUnit(named.get(0)) || plausible.size() == 1 || pairs().isEmpty())) {
      return named.get(0);
    }
    boolean onlyNumbers =
        columns.that(column -> column.holdsNumbers() && !isTaken(column)).size() == 1;
    if (plausible.size() == 1 && onlyNumbers && pairs().isEmpty()) {
      Column column = plausible.get(0);
      if (columns.all.size() > 1) {
        notes.warn(
            "Column "
                + column.label()
                + " is taken only because no other holds numbers. If these are the repair times, say so with "
                + spell(column)
                + ".");
      }
      return column;
    }
    // A lone column is taken even if it holds no number, so that its first fault is named.
    List<Column> filled = columns.that(column -> !column.cells.isEmpty());
    if (filled.size() == 1 && !filled.get(0).holdsNumbers()) {
      return filled.get(0);
    }
    throw columns.table.fault(advice(plausible));
  }

  /** The columns that could hold durations, the likeliest first. */
  List<Column> plausible() {
    return columns.all.stream()
        .filter(column -> column.holdsNumbers() && isPlausible(column) && !isTaken(column))
        .sorted(Comparator.comparing(column -> !isEvident(column)))
        .toList();
  }

  /**
   * The pairs of columns whose names fit a start and an end best. Where a date stands apart from
   * its time of day, the time's column stands for both.
   */
  List<Pair> pairs() {
    List<Column> dated =
        columns.all.stream()
            .filter(
                column ->
                    column.holdsMoments() && (!column.holdsClocksOnly() || isTimeOfDay(column)))
            .limit(MOST_DATE_COLUMNS)
            .filter(
                column ->
                    !column.holdsDatesOnly()
                        || DateColumns.around(columns, column, Role.NONE).clock() == null)
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (Column start : dated) {
      for (Column end : dated) {
        Pair pair = new Pair(start, end);
        boolean inOrder =
            start.index < end.index && start.role() != Role.END && end.role() != Role.START;
        if (pair.namedSides() == 2 || (inOrder && start.holdsDatesOnly() == end.holdsDatesOnly())) {
          pairs.add(pair);
        }
      }
    }
    int best = pairs.stream().mapToInt(Pair::namedSides).max().orElse(0);
    // The start of the work is a better start than the report of the failure.
    return pairs.stream()
        .filter(pair -> pair.namedSides() == best)
        .sorted(Comparator.comparing(pair -> pair.start().heading.has(Topic.WAITING)))
        .toList();
  }

  private boolean isPlausible(Column column) {
    if (column.heading.namesMoney()
        || (column.holdsMoments() && (!column.holdsClocksOnly() || isTimeOfDay(column)))
        || column.looksLikeIdentifiers(columns.all.size() > 1)) {
      return false;
    }
    return column.isNamedAsDuration()
        || column.carriesUnits()
        || (columns.all.size() == 1 && column.name.matches("(?i)repairs|failures|breakdowns"))
        || List.of(Topic.IDENTIFIER, Topic.THING, Topic.COUNT, Topic.DATE, Topic.STATUS, Topic.CREW)
            .stream()
            .noneMatch(column.heading::has);
  }

  private boolean isEvident(Column column) {
    return (column.isNamedAsDuration() || hasUnit(column)) && !column.heading.has(Topic.OTHER_TIME);
  }

  private boolean hasUnit(Column column) {
    Column units = columns.unitsOf(column);
    return column.unit() != null
        || column.carriesUnits()
        || (units != null && (column.isNamedAsDuration() || units.index == column.index + 1));
  }

  private boolean isTaken(Column column) {
    String count = options.get(LogOption.COUNT);
    return count != null && columns.named(count).index == column.index;
  }

  /** Whether cells such as 08:30 tell the time, and not how long something took. */
  private boolean isTimeOfDay(Column column) {
    if (column.isNamedAsMoment() || !column.holdsNumbers()) {
      return true;
    }
    boolean hasOpposite =
        column.role() != Role.NONE
            && columns.all.stream()
                .anyMatch(
                    other ->
                        other.holdsMoments()
                            && other.role() != Role.NONE
                            && other.role() != column.role()
                            && other.heading.stem().size() == column.heading.stem().size());
    Column before = columns.at(column.index - 1);
    return hasOpposite
        || (column.heading.stem().isEmpty() && before != null && before.holdsDatesOnly());
  }

  private String advice(List<Column> plausible) {
    List<String> offers = new ArrayList<>();
    for (Pair pair : pairs().stream().limit(MOST_PAIRS).toList()) {
      offers.add(
          options.spellPair(columns.reference(pair.start()), columns.reference(pair.end()))
              + " ("
              + samples(pair.start(), 1)
              + " to "
              + samples(pair.end(), 1)
              + ")");
    }
    boolean anyEvident = !plausible.isEmpty() && isEvident(plausible.get(0));
    plausible.stream()
        .filter(column -> !anyEvident || isEvident(column) || plausible.size() <= MOST_OFFERED)
        .limit(MOST_OFFERED)
        .forEach(column -> offers.add(spell(column) + " (" + samples(column, 3) + ")"));
    Structure structure = columns.table.structure();
    if (!offers.isEmpty()) {
      return "say where the repair times are: "
          + String.join("; or ", offers)
          + (structure.header() == null && structure.separator() == ',' && structure.width() == 2
              ? ". If these are decimal commas, put a header such as 'hours' above them"
              : "");
    }
    List<Column> numbers = columns.that(Column::holdsNumbers);
    if (numbers.isEmpty()) {
      return "no column holds times; a log needs durations such as 1.5, 1:30 or 90 min, or a start and an end";
    }
    return "no column holds times: "
        + numbers.stream()
            .limit(MOST_OFFERED)
            .map(column -> column.label() + " (" + samples(column, 3) + ")")
            .collect(Collectors.joining(", "))
        + (numbers.size() == 1 ? " does" : " do")
        + " not look like durations. Export them, or a start and an end; or insist, as with "
        + spell(numbers.get(numbers.size() - 1));
  }

  private String spell(Column column) {
    return options.spell(LogOption.COLUMN, columns.reference(column));
  }

  private static String samples(Column column, int count) {
    return Cells.quoteAll(column.cells.stream().filter(Cells::hasDigit).limit(count).toList());
  }
}
