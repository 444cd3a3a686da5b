package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.TaskResult;

/** The costs and measures of those of some results that have them. */
public final class MeasureTables {
  private static final List<Measure> OF_FAILURES =
      Stream.of("meanWait", "waitProbability", "fillRate").map(Measure::named).toList();

  private static final List<Measure> OF_CLASS =
      Stream.of(
              "availability",
              "downShare",
              "meanWaiting",
              "meanSpares",
              "meanWait",
              "fillRate",
              "meanTimeToDown")
          .map(Measure::named)
          .toList();

  private final List<TaskResult> results;

  public MeasureTables(List<TaskResult> all) {
    results =
        all.stream().filter(result -> result.costs() != null && result.measures() != null).toList();
  }

  public List<TaskResult> results() {
    return results;
  }

  /** Returns the kinds that cost something under some policy. */
  public List<CostKind> kinds() {
    return Arrays.stream(CostKind.values())
        .filter(kind -> results.stream().anyMatch(result -> kind.of(costsOf(result)) != 0))
        .toList();
  }

  /** Tabulates the costs by kind, unless nothing costs anything. */
  public Optional<Table> costs() {
    List<Row> rows = new ArrayList<>();
    for (CostKind kind : kinds()) {
      rows.add(row(kind.label(), result -> part(kind, result)));
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Row total = row("Total", result -> Numbers.cost(costsOf(result).total()));
    rows.add(new Row(total.cells(), true));
    String unit = units().equals(Units.NONE) ? "" : " (" + units().costRate() + ")";
    return Optional.of(table("Cost by kind" + unit, rows));
  }

  /**
   * Tabulates the line's measures that {@link ServiceLevels} does not show, unless nothing is
   * repaired.
   */
  public Optional<Table> measures() {
    if (results.isEmpty()
        || (ServiceLevels.runsDown(results.get(0)) && ServiceLevels.isAsked(results.get(0)))) {
      return Optional.empty();
    }
    List<Measure> measures = new ArrayList<>(Measure.OF_MACHINES);
    Stream.concat(OF_FAILURES.stream(), ServiceLevels.outages(results.get(0)).stream())
        .filter(measure -> results.stream().anyMatch(result -> isInformative(measure, result)))
        .forEach(measures::add);
    measures.removeAll(ServiceLevels.measures(results));

    return Optional.of(
        table(
            "Long-run averages",
            measures.stream()
                .map(measure -> row(measure.label(units()), result -> cell(measure, result)))
                .toList()));
  }

  /** Among many tasks, a time in a second unit would make the table too wide for a terminal. */
  private String cell(Measure measure, TaskResult result) {
    return results.size() > 2 ? measure.briefText(result) : measure.text(result);
  }

  /**
   * Returns a table of the classes where there are several, and one of the servers where there are
   * any.
   */
  public List<Table> byClassAndServer() {
    List<Table> tables = new ArrayList<>();
    List<String> classes = names(results, Measures::classes);
    List<String> servers = names(results, Measures::servers);
    if (classes.size() > 1 && !ServiceLevels.runsDown(results.get(0))) {
      tables.add(byOwner("Class", classes, OF_CLASS));
    }
    if (!servers.isEmpty()) {
      List<Measure> measures = new ArrayList<>(Measure.OF_SERVER);
      measures.add(Measure.DROPPED);
      tables.add(byOwner("Server", servers, measures));
    }
    return tables;
  }

  /** Makes a row for each owner and task, so that an owner's rows can be compared at a glance. */
  private Table byOwner(String title, List<String> owners, List<Measure> all) {
    List<Measure> measures =
        all.stream()
            .filter(
                measure ->
                    owners.stream()
                        .anyMatch(
                            owner ->
                                results.stream()
                                    .anyMatch(r -> isInformative(measure.at(owner), r))))
            .toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text(title)));
    boolean several = results.size() > 1;
    if (several) {
      columns.add(Column.text("Task"));
    }
    int keyColumns = columns.size();
    measures.forEach(measure -> columns.add(Column.number(title(measure))));
    List<Row> rows = new ArrayList<>();
    for (String owner : owners) {
      for (TaskResult result : results) {
        List<String> cells = new ArrayList<>(List.of(owner));
        if (several) {
          cells.add(heading(result));
        }
        measures.forEach(measure -> cells.add(measure.at(owner).briefText(result)));
        rows.add(Row.of(cells));
      }
    }
    return new Table(columns, keyColumns, rows);
  }

  /** A class is short while it lacks a machine, which need not take the line down. */
  private String title(Measure measure) {
    return switch (measure.word()) {
      case "downShare" -> "Time short";
      case "meanTimeToDown" -> "First short after";
      case "meanWait" -> "Mean wait";
      case "meanWaiting" -> "Waiting";
      case "meanSpares" -> "Spares left";
      case "fillRate" -> "Find a spare";
      case "activationRate" -> units().time() == null ? "Activation rate" : measure.label(units());
      case "repairRate" -> units().time() == null ? "Repair rate" : measure.label(units());
      case "abandonRate" -> units().time() == null ? "Drop rate" : "Dropped " + units().perTime();
      default -> measure.label(units());
    };
  }

  /** A figure says nothing if it is missing, or is 0 for lack of spares or of dropped repairs. */
  private static boolean isInformative(Measure measure, TaskResult result) {
    Double value = measure.of(result);
    return value != null
        && (value != 0
            || Stream.of("fillRate", "meanSpares", "abandonRate")
                .noneMatch(measure.word()::endsWith));
  }

  /** Returns the classes or the servers that any of the results measures, as declared. */
  public static List<String> names(
      List<TaskResult> results, Function<Measures, Map<String, ?>> owners) {
    return results.stream()
        .flatMap(result -> Stream.ofNullable(result.measures()))
        .flatMap(measures -> owners.apply(measures).keySet().stream())
        .distinct()
        .toList();
  }

  private Units units() {
    return results.isEmpty() ? Units.NONE : results.get(0).units();
  }

  public static String part(CostKind kind, TaskResult result) {
    return Numbers.part(kind.of(costsOf(result)), costsOf(result).total());
  }

  public static CostBreakdown costsOf(TaskResult result) {
    return requireNonNull(result.costs());
  }

  public static Measures measuresOf(TaskResult result) {
    return requireNonNull(result.measures());
  }

  /** Returns a task's name, with a warning where its figures come from an unfinished run. */
  public static String heading(TaskResult result) {
    return result.name() + (Answers.hasCost(result) ? "" : " (" + Answers.status(result) + ")");
  }

  private Row row(String label, Function<TaskResult, String> cell) {
    return Row.of(Stream.concat(Stream.of(label), results.stream().map(cell)).toList());
  }

  private Table table(String title, List<Row> rows) {
    List<Column> columns = new ArrayList<>(List.of(Column.text(title)));
    results.forEach(result -> columns.add(Column.number(heading(result))));
    return new Table(columns, 1, rows);
  }
}
