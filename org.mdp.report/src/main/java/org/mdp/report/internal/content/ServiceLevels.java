package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.result.TaskResult;

/** The answer to a model that states {@code down}, {@code horizon} or {@code require}. */
public final class ServiceLevels {
  private static final Measure DOWN = Measure.named("downShare");
  private static final Measure FIRST_OUTAGE = Measure.named("meanTimeToDown");

  private ServiceLevels() {}

  public static boolean isAsked(TaskResult result) {
    return !asked(result).isEmpty();
  }

  /** Returns the figures that the model asks about, the most telling first. */
  public static List<Measure> asked(TaskResult result) {
    List<Measure> measures = new ArrayList<>();
    result.requirements().forEach(c -> measures.add(Measure.named(c.requirement().measure())));
    if (result.horizon() != null) {
      measures.add(Measure.named("reliability"));
    }
    if (result.shop() != null && result.shop().down() != null) {
      measures.add(runsDown(result) ? FIRST_OUTAGE : DOWN);
    }
    return measures.stream().distinct().toList();
  }

  /** Tells whether nothing is ever repaired, so that the long run has nothing to tell. */
  public static boolean runsDown(TaskResult result) {
    return result.shop() != null && result.shop().servers().isEmpty();
  }

  /**
   * Returns the measures of how often and how long the line is down, by the year if there is a
   * unit.
   */
  static List<Measure> outages(TaskResult result) {
    if (runsDown(result)) {
      return List.of(FIRST_OUTAGE);
    }
    return result.units().time() == null
        ? List.of(Measure.named("outageRate"), FIRST_OUTAGE)
        : List.of(Measure.DOWN_A_YEAR, Measure.OUTAGES_A_YEAR, FIRST_OUTAGE);
  }

  /** Returns the measures that {@link #table} has a row for. */
  static List<Measure> measures(List<TaskResult> results) {
    return results.stream()
        .filter(ServiceLevels::isAsked)
        .flatMap(
            result ->
                Stream.of(
                        asked(result),
                        Measure.OF_HORIZON,
                        runsDown(result) ? List.<Measure>of() : List.of(DOWN),
                        outages(result))
                    .flatMap(List::stream)
                    .filter(measure -> measure.of(result) != null)
                    .filter(measure -> !measure.word().equals("cost") || !Answers.isFree(result)))
        .distinct()
        .toList();
  }

  /** Tabulates the service, unless the model does not ask or no run came as far as its measures. */
  public static Optional<Table> table(String title, List<TaskResult> results) {
    List<Column> columns = new ArrayList<>(List.of(Column.text(title)));
    results.forEach(result -> columns.add(Column.number(MeasureTables.heading(result))));
    columns.add(Column.text("Required"));
    List<Row> rows = new ArrayList<>();
    for (Measure measure : measures(results)) {
      List<String> labels =
          results.stream()
              .filter(r -> measure.of(r) != null)
              .map(measure::label)
              .distinct()
              .toList();
      List<String> cells = new ArrayList<>();
      cells.add(labels.size() == 1 ? labels.get(0) : measure.name() + " up to the horizon");
      results.forEach(result -> cells.add(Requirements.cell(measure, result)));
      cells.add(required(measure, results));
      rows.add(Row.of(cells));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Table(columns, 1, rows).withoutBlankColumns());
  }

  /** Returns what the table means by an outage. */
  public static Optional<String> note(List<TaskResult> results) {
    return results.stream()
        .flatMap(result -> Stream.ofNullable(result.shop()))
        .findFirst()
        .map(
            shop ->
                new Assumptions(shop, List.of()).down()
                    + (shop.servers().isEmpty()
                        ? " Times run from a start with nothing broken."
                        : " The first outage and any horizon count from a start with nothing broken; the rest is the long run."));
  }

  private static String required(Measure measure, List<TaskResult> results) {
    return results.stream()
        .flatMap(
            result ->
                result.requirements().stream()
                    .filter(check -> Measure.named(check.requirement().measure()).equals(measure))
                    .map(check -> Requirements.limit(check.requirement(), result.units())))
        .distinct()
        .collect(joining(", "));
  }
}
