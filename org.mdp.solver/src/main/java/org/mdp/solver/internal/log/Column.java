package org.mdp.solver.internal.log;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Elapsed;
import org.mdp.solver.internal.log.cell.Heading;
import org.mdp.solver.internal.log.cell.Heading.Topic;
import org.mdp.solver.internal.log.cell.Moment;
import org.mdp.solver.internal.log.cell.Numeral;
import org.mdp.solver.internal.log.cell.UnitWords;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.Structure;

/** One column of a log, and what its name and its first cells show about it. */
final class Column {
  /**
   * Whether a column of dates or times marks the start or the end of a repair, going by its name.
   */
  enum Role {
    START,
    END,
    NONE
  }

  /** Its position, counted from 0. */
  final int index;

  /** Its name in the header; empty where it has none. */
  final String name;

  final Heading heading;

  /** The first cells that are not empty. */
  final List<String> cells;

  private final String unitCell;
  private final List<Elapsed> durations;
  private final List<Moment> moments;

  Column(Structure structure, int index) {
    this.index = index;
    Row header = structure.header();
    Row units = structure.units();
    name = header == null ? "" : header.cell(index).replaceAll("[\\s\\p{Cc}]+", " ");
    heading = new Heading(name);
    unitCell = units == null ? "" : units.cell(index).replaceAll("[()\\[\\]]", "");
    cells =
        structure.data().stream()
            .map(row -> row.cell(index))
            .filter(cell -> !Cells.isEmpty(cell))
            .toList();
    durations = cells.stream().map(Elapsed::parse).filter(Objects::nonNull).toList();
    // Bare numbers count as dates or times only under a name that says so, and if all could be.
    boolean dated =
        isNamedAsMoment() && cells.stream().filter(Cells::isNumber).allMatch(Column::couldBeMoment);
    moments =
        cells.stream()
            .filter(Cells::hasDigit)
            .map(cell -> dated ? Moment.parseAny(cell) : Moment.parse(cell))
            .filter(Objects::nonNull)
            .toList();
  }

  /** Its name in quotes, or its number. */
  String label() {
    return name.isEmpty() ? Integer.toString(index + 1) : Cells.quote(name);
  }

  /** The unit that the header or the row of units names. */
  @Nullable TimeUnit unit() {
    TimeUnit below = UnitWords.named(unitCell);
    return below != null ? below : heading.unit();
  }

  boolean saysMinutesAndSeconds() {
    return heading.saysMinutesAndSeconds() || new Heading(unitCell).saysMinutesAndSeconds();
  }

  Role role() {
    if (heading.has(Topic.END) || heading.has(Topic.START)) {
      return heading.has(Topic.END) ? Role.END : Role.START;
    }
    return heading.has(Topic.FROM) ? Role.START : heading.has(Topic.TO) ? Role.END : Role.NONE;
  }

  /**
   * Whether its name speaks of a date or a time of day. A "time to complete" and "completion hours"
   * are durations instead.
   */
  boolean isNamedAsMoment() {
    return (heading.has(Topic.START) || heading.has(Topic.END) || heading.has(Topic.DATE))
        && heading.unit() == null
        && !(heading.has(Topic.TO) && heading.has(Topic.DURATION));
  }

  boolean isNamedAsDuration() {
    return (heading.has(Topic.DURATION) || unit() != null)
        && !heading.namesMoney()
        && !heading.endsWith(Topic.IDENTIFIER)
        && !heading.endsWith(Topic.COUNT);
  }

  /** Whether it holds numbers. A few among many words, as in a column of notes, do not count. */
  boolean holdsNumbers() {
    int others = cells.size() - durations.size();
    return !durations.isEmpty() && (4 * durations.size() >= others || isNamedAsDuration());
  }

  boolean carriesUnits() {
    return 2 * durations.stream().filter(Elapsed::carriesUnit).count() > cells.size();
  }

  boolean holdsUnitWords() {
    return 2 * cells.stream().filter(cell -> UnitWords.named(cell) != null).count() > cells.size();
  }

  boolean holdsMoments() {
    return 2 * moments.size() > cells.size() && !moments.stream().allMatch(Moment::isNone);
  }

  /** Whether its dates have no time of day, or are all at midnight. */
  boolean holdsDatesOnly() {
    return holdsMomentsThat(moment -> moment.day() != null && !(moment.clock() > 0));
  }

  boolean holdsClocksOnly() {
    return holdsMomentsThat(moment -> moment.day() == null);
  }

  /** Whether the numbers count up, start with zeros, or are large and close together. */
  boolean looksLikeIdentifiers(boolean besideOthers) {
    if (durations.size() < 3
        || durations.stream().anyMatch(Elapsed::carriesUnit)
        || unit() != null) {
      return false;
    }
    double[] values =
        durations.stream().mapToDouble(duration -> duration.number().value()).toArray();
    boolean whole =
        durations.stream().allMatch(duration -> duration.number().form() == Numeral.Form.WHOLE);
    boolean counting = true;
    double least = values[0];
    double most = values[0];
    for (int i = 1; i < values.length; i++) {
      counting &= values[i] == values[i - 1] + 1;
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    if (isNamedAsDuration()) {
      return least >= 20_000 && most < 1.1 * least;
    }
    return (whole && besideOthers && counting)
        || (whole && cells.stream().anyMatch(cell -> cell.matches("0\\d+")))
        || (least >= (whole && besideOthers ? 1000 : 10_000) && most < 1.5 * least);
  }

  private static boolean couldBeMoment(String number) {
    return Moment.parseAny(number) != null && !number.matches("\\d{3}");
  }

  private boolean holdsMomentsThat(Predicate<Moment> test) {
    return holdsMoments()
        && moments.stream().allMatch(moment -> moment.isNone() || test.test(moment));
  }
}
