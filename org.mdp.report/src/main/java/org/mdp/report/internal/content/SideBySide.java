package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.TaskResult;

/** The costs and measures of the featured results that have them. */
public final class SideBySide {
  private final List<TaskResult> results;

  public SideBySide(Overview overview) {
    results =
        overview.featured().stream()
            .filter(result -> result.costs() != null && result.measures() != null)
            .toList();
  }

  public List<TaskResult> results() {
    return results;
  }

  /** The kinds that cost something under some policy. */
  public List<CostKind> kinds() {
    return Arrays.stream(CostKind.values())
        .filter(kind -> results.stream().anyMatch(result -> kind.of(costsOf(result)) != 0))
        .toList();
  }

  public Table costs() {
    List<Row> rows = new ArrayList<>();
    for (CostKind kind : kinds()) {
      rows.add(row(kind.label(), result -> part(kind, result)));
    }
    Row total = row("Total", result -> Numbers.cost(costsOf(result).total()));
    rows.add(new Row(total.cells(), true));
    return table("Cost by kind", rows);
  }

  public Table measures() {
    return table(
        "Long-run averages",
        Measure.OF_SHOP.stream()
            .map(measure -> row(measure.label(), result -> measure.text(result.measures())))
            .toList());
  }

  /** A row for each server and task, so that a server's rows can be compared at a glance. */
  public Table servers() {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Server")));
    boolean several = results.size() > 1;
    if (several) {
      columns.add(Column.text("Task"));
    }
    int keyColumns = columns.size();
    Measure.OF_SERVER.forEach(measure -> columns.add(Column.number(measure.label())));
    List<Row> rows = new ArrayList<>();
    for (String server : serverNames(results)) {
      for (TaskResult result : results) {
        ServerMeasures measures = measuresOf(result).servers().get(server);
        List<String> cells = new ArrayList<>(List.of(server));
        if (several) {
          cells.add(heading(result));
        }
        Measure.OF_SERVER.forEach(measure -> cells.add(measure.text(measures)));
        rows.add(Row.of(cells));
      }
    }
    return new Table(columns, keyColumns, rows);
  }

  /** The servers that any of the results measures, as declared. */
  public static List<String> serverNames(List<TaskResult> results) {
    return results.stream()
        .map(
            result ->
                result.measures() == null
                    ? Map.<String, ServerMeasures>of()
                    : result.measures().servers())
        .flatMap(servers -> servers.keySet().stream())
        .distinct()
        .toList();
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

  /** A task's name, which carries a warning where its figures come from an unfinished run. */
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
