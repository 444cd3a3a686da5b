package org.mdp.report.internal.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.TaskResult;

/** A sweep as a table: a row for each point and a column for each task. */
public final class Sweep {
  private final Overview overview;
  private final List<Point> all;
  private final List<Point> shown;
  private final String panelParameter;
  private final List<TaskResult> cheapestOfPanels = new ArrayList<>();

  /** For each task that has comparisons, the one task that its column compares it with. */
  private final Map<String, String> references = new LinkedHashMap<>();

  /**
   * @param mostRows a sweep of more points than this shows only its cheapest
   * @param cheapestRows how many those are
   */
  public Sweep(Overview overview, int mostRows, int cheapestRows) {
    this.overview = overview;
    all = overview.points();
    shown = all.size() <= mostRows ? all : cheapestPoints(cheapestRows);
    Optional<Panels> panels = Panels.of(overview);
    panelParameter = panels.map(Panels::parameter).orElse("");
    for (List<Point> panel : panels.map(Panels::points).orElse(Map.of()).values()) {
      overview
          .tasks()
          .forEach(task -> Panels.cheapest(panel, task).ifPresent(cheapestOfPanels::add));
    }
    for (TaskResult result : overview.result().results()) {
      if (!result.comparisons().isEmpty()) {
        references.putIfAbsent(result.name(), result.comparisons().get(0).with());
      }
    }
  }

  public String title() {
    return "Sweep of "
        + String.join(", ", overview.varying())
        + " ("
        + Numbers.count(all.size(), "point")
        + ")";
  }

  public Table table() {
    List<Column> columns = new ArrayList<>();
    overview.varying().forEach(name -> columns.add(Column.number(name)));
    overview.tasks().forEach(task -> columns.add(Column.number(task)));
    references.forEach((task, other) -> columns.add(Column.number(task + " vs " + other)));
    columns.add(Column.text(""));
    List<Row> rows = new ArrayList<>();
    for (Point point : shown) {
      List<String> cells = new ArrayList<>(overview.coordinates(point.parameters()));
      overview.tasks().forEach(task -> cells.add(cost(point, task)));
      references.forEach((task, other) -> cells.add(extra(point, task, other)));
      String mark = overview.tasks().isEmpty() ? cost(point, "") : mark(point);
      cells.add(mark);
      rows.add(new Row(cells, !tasksAt(point, overview.featured()).isEmpty()));
    }
    return new Table(columns, overview.varying().size(), rows).withoutBlankColumns();
  }

  /** How to read the table. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (shown.size() < all.size()) {
      notes.add("Only the " + shown.size() + " cheapest points are listed. --csv writes them all.");
    }
    overview.result().results().stream()
        .filter(Answers::isSettled)
        .mapToDouble(result -> result.cost().gap())
        .max()
        .ifPresent(gap -> notes.add(accuracy(gap)));
    return notes;
  }

  private static String accuracy(double gap) {
    return "A cost without a remark is proved: its bounds "
        + (gap > 0 ? "are at most " + Numbers.gap(Math.max(gap, 1e-6)) + " apart." : "agree.");
  }

  private static String cost(Point point, String task) {
    TaskResult result = point.result(task);
    if (result == null) {
      Failure failure = point.failure(task);
      return failure == null ? "-" : Notices.reason(failure.kind());
    }
    if (!Answers.hasCost(result)) {
      return Answers.bounds(result.cost()) + " (" + Answers.status(result) + ")";
    }
    if (Answers.isSettled(result)) {
      return Answers.cost(result);
    }
    return "("
        + result.status().word()
        + ", >= "
        + Numbers.lowerBound(result.cost().lowerBound())
        + ") "
        + Answers.cost(result);
  }

  private static String extra(Point point, String task, String reference) {
    TaskResult result = point.result(task);
    TaskResult other = point.result(reference);
    if (result == null || !Findings.areComparable(result, other)) {
      return "";
    }
    for (Comparison comparison : result.comparisons()) {
      Double percent = comparison.percent();
      if (comparison.with().equals(reference) && percent != null) {
        return Findings.isNil(result, comparison, other)
            ? "same"
            : (percent > 0 ? "+" : "") + Numbers.percent(percent);
      }
    }
    return "";
  }

  private String mark(Point point) {
    List<String> tasks = tasksAt(point, overview.featured());
    String among = "";
    if (tasks.isEmpty()) {
      tasks = tasksAt(point, cheapestOfPanels);
      among = " at this " + panelParameter;
    }
    if (tasks.isEmpty()) {
      return "";
    }
    boolean forAll = tasks.size() == overview.tasks().size();
    return "cheapest" + among + (forAll ? "" : " for " + String.join(", ", tasks));
  }

  private static List<String> tasksAt(Point point, List<TaskResult> results) {
    return results.stream()
        .filter(result -> result.parameters().equals(point.parameters()))
        .map(TaskResult::name)
        .toList();
  }

  private List<Point> cheapestPoints(int count) {
    Set<Map<String, Double>> kept = new HashSet<>();
    overview.featured().forEach(best -> kept.add(best.parameters()));
    // A point has a result for each task at most, so the cheapest points are among these results.
    int enough = count * overview.tasks().size();
    List<TaskResult> ranked = new ArrayList<>();
    for (TaskResult result : overview.result().results()) {
      int rank = ranked.size();
      while (rank > 0
          && Double.compare(Answers.value(ranked.get(rank - 1)), Answers.value(result)) > 0) {
        rank--;
      }
      ranked.add(rank, result);
      if (ranked.size() > enough) {
        ranked.remove(enough);
      }
    }
    for (int rank = 0; rank < ranked.size() && kept.size() < count; rank++) {
      kept.add(ranked.get(rank).parameters());
    }
    return all.stream().filter(point -> kept.contains(point.parameters())).toList();
  }
}
