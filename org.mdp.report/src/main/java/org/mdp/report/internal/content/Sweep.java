package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Overview.Point;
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
      references.forEach(
          (task, other) -> cells.add(extra(point.result(task), point.result(other))));
      String mark = overview.tasks().isEmpty() ? cost(point, "") : mark(point);
      cells.add(mark);
      rows.add(new Row(cells, !cheapestHere(point).isEmpty()));
    }
    return new Table(columns, overview.varying().size(), rows).withoutBlankColumns();
  }

  /** How to read the table, and what might overturn its cheapest points. */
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
    for (TaskResult best : overview.featured()) {
      long rivals = all.stream().filter(point -> mayBeCheaper(point, best)).count();
      if (rivals > 0) {
        notes.add(
            best.name()
                + ": the cheapest point is not certain, since "
                + Numbers.count(rivals, "other point")
                + " without a proved cost could be cheaper.");
      }
    }
    return notes;
  }

  private static String accuracy(double gap) {
    return "A cost without a remark is proved: its bounds "
        + (gap > 0 ? "are at most " + Numbers.gap(Math.max(gap, 1e-6)) + " apart." : "agree.");
  }

  private static boolean mayBeCheaper(Point point, TaskResult best) {
    TaskResult rival = point.result(best.name());
    if (rival == null) {
      Failure failure = point.failure(best.name());
      return failure != null && failure.kind() != Failure.Kind.INVALID;
    }
    return !rival.parameters().equals(best.parameters())
        && !Answers.isSettled(rival)
        && rival.cost().lowerBound() < value(best);
  }

  private static String cost(Point point, String task) {
    TaskResult result = point.result(task);
    if (result == null) {
      Failure failure = point.failure(task);
      return failure == null ? "-" : Notices.reason(failure.kind());
    }
    if (!Answers.hasCost(result)) {
      return Answers.bounds(result.cost()) + " (" + result.status().word() + ")";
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

  private static String extra(@Nullable TaskResult result, @Nullable TaskResult other) {
    if (result == null || other == null || !Answers.hasCost(result) || !Answers.hasCost(other)) {
      return "";
    }
    for (Comparison comparison : result.comparisons()) {
      Double percent = comparison.percent();
      if (comparison.with().equals(other.name()) && percent != null) {
        return Findings.isNil(result, comparison, other)
            ? "same"
            : (percent > 0 ? "+" : "") + Numbers.percent(percent);
      }
    }
    return "";
  }

  private String mark(Point point) {
    List<String> tasks = cheapestHere(point);
    if (tasks.isEmpty()) {
      return "";
    }
    return tasks.size() == overview.tasks().size()
        ? "cheapest"
        : "cheapest for " + String.join(", ", tasks);
  }

  private List<String> cheapestHere(Point point) {
    return overview.featured().stream()
        .filter(best -> best.parameters().equals(point.parameters()))
        .map(TaskResult::name)
        .toList();
  }

  private List<Point> cheapestPoints(int count) {
    Set<Map<String, Double>> kept = new HashSet<>();
    overview.featured().forEach(best -> kept.add(best.parameters()));
    List<TaskResult> ranked = new ArrayList<>(overview.result().results());
    ranked.sort(Comparator.comparingDouble(Sweep::value));
    for (int rank = 0; rank < ranked.size() && kept.size() < count; rank++) {
      kept.add(ranked.get(rank).parameters());
    }
    return all.stream().filter(point -> kept.contains(point.parameters())).toList();
  }

  private static double value(TaskResult result) {
    return requireNonNullElse(result.cost().value(), Double.POSITIVE_INFINITY);
  }
}
