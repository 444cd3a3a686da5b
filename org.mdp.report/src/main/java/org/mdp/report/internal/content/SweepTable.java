package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.TaskResult;

/** A sweep as a table: a row for each point, with each task's cost and service. */
public final class SweepTable {
  private final Overview overview;
  private final List<Point> all;
  private final List<Point> shown;
  private final String panelParameter;
  private final List<TaskResult> cheapestOfPanels = new ArrayList<>();
  private final List<Measure> measures;

  /**
   * It holds, for each task that has comparisons, the one task that its column compares it with.
   */
  private final Map<String, String> references = new LinkedHashMap<>();

  /**
   * @param mostRows a sweep of more points than this shows only its cheapest
   * @param cheapestRows how many those are
   */
  public SweepTable(Overview overview, int mostRows, int cheapestRows) {
    this.overview = overview;
    all = overview.points();
    shown = all.size() <= mostRows ? all : cheapestPoints(cheapestRows);
    Optional<Panels> panels = Panels.of(overview);
    panelParameter = panels.map(Panels::parameter).orElse("");
    for (List<Point> panel : panels.map(Panels::points).orElse(Map.of()).values()) {
      for (String task : overview.tasks()) {
        Panels.best(panel, task)
            .filter(best -> best.meetsRequirements() && !overview.isFree())
            .ifPresent(cheapestOfPanels::add);
      }
    }
    measures = measures(overview);
    for (TaskResult result : overview.result().results()) {
      if (!result.comparisons().isEmpty() && !overview.isFree()) {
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

  /** Returns the figures that are followed along the sweep, the most telling first. */
  public static List<Measure> measures(Overview overview) {
    List<Measure> measures = new ArrayList<>();
    overview.featured().forEach(best -> measures.addAll(ServiceLevels.asked(best)));
    if (overview.featured().stream().anyMatch(best -> best.measures() != null)) {
      measures.add(
          Measure.named(
              overview.featured().stream().anyMatch(ServiceLevels::runsDown)
                  ? "meanTimeToDown"
                  : "availability"));
    }
    return measures.stream().distinct().toList();
  }

  /** Tells whether the table has a row for every point. */
  public boolean isWhole() {
    return shown.size() == all.size();
  }

  /** Returns the points that the table has a row for, in its order. */
  public List<Point> points() {
    return shown;
  }

  /** Returns the same points, with the best first. */
  public List<Point> bestFirst() {
    Map<Point, TaskResult> best = new LinkedHashMap<>();
    for (Point point : shown) {
      point.results().stream()
          .min(SweepOptimum.BEST_FIRST)
          .ifPresent(each -> best.put(point, each));
    }
    return best.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(SweepOptimum.BEST_FIRST))
        .map(Map.Entry::getKey)
        .toList();
  }

  public Table table() {
    List<Column> columns = new ArrayList<>();
    List<Function<Point, String>> cells = new ArrayList<>();
    boolean alone = overview.tasks().size() == 1;
    for (String task : overview.tasks()) {
      columns.add(Column.number(overview.isFree() ? "" : alone ? "Cost" : task));
      cells.add(point -> cost(point, task));
    }
    references.forEach(
        (task, other) -> {
          columns.add(Column.number(task + " vs " + other));
          cells.add(point -> extra(point, task, other));
        });
    // Among several tasks' measures, the marks would stand too far from the costs.
    int marks = columns.size() + (alone ? measures.size() : 0);
    for (Measure measure : measures) {
      for (String task : overview.tasks()) {
        columns.add(Column.number(alone ? label(measure) : task + " " + measure.word()));
        cells.add(point -> figure(point.result(task), measure));
      }
    }
    columns.add(marks, Column.text(""));
    cells.add(marks, point -> overview.tasks().isEmpty() ? cost(point, "") : mark(point));
    columns.addAll(0, overview.varying().stream().map(Column::number).toList());
    List<Row> rows = new ArrayList<>();
    for (Point point : shown) {
      List<String> row = new ArrayList<>(overview.coordinates(point.parameters()));
      cells.forEach(cell -> row.add(cell.apply(point)));
      rows.add(new Row(row, !marksAt(point).isEmpty()));
    }
    return new Table(columns, overview.varying().size(), rows).withoutBlankColumns();
  }

  /** The label names the horizon, unless that is what the sweep varies. */
  private String label(Measure measure) {
    List<String> labels =
        shown.stream()
            .flatMap(point -> point.results().stream())
            .map(measure::label)
            .distinct()
            .toList();
    return labels.size() == 1 ? labels.get(0) : measure.label(overview.result().units());
  }

  private static String figure(@Nullable TaskResult result, Measure measure) {
    return result == null || measure.of(result) == null ? "" : Requirements.cell(measure, result);
  }

  /** Says how to read the table. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!isWhole()) {
      notes.add("Only the " + shown.size() + " best points are listed. --csv writes them all.");
    }
    overview.result().results().stream()
        .filter(result -> !overview.isFree() && Answers.isSettled(result))
        .mapToDouble(result -> result.cost().gap())
        .max()
        .ifPresent(gap -> notes.add(accuracy(gap)));
    return notes;
  }

  private static String accuracy(double gap) {
    return "A cost without a remark is proved: its bounds "
        + (gap > 0 ? "are at most " + Numbers.gap(Math.max(gap, 1e-6)) + " apart." : "agree.");
  }

  private String cost(Point point, String task) {
    TaskResult result = point.result(task);
    if (result == null) {
      Failure failure = point.failure(task);
      return failure == null ? "-" : Notices.reason(failure.kind());
    }
    if (!Answers.hasCost(result)) {
      return Answers.bounds(result.cost()) + " (" + Answers.status(result) + ")";
    }
    if (Answers.isSettled(result)) {
      return overview.isFree() ? "" : Answers.cost(result);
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
    if (result == null || !Comparisons.areComparable(result, other)) {
      return "";
    }
    for (Comparison comparison : result.comparisons()) {
      Double percent = comparison.percent();
      if (comparison.with().equals(reference) && percent != null) {
        return Comparisons.isNegligible(result, comparison, other)
            ? "same"
            : (percent > 0 ? "+" : "") + Numbers.percent(percent);
      }
    }
    return "";
  }

  private String mark(Point point) {
    Map<String, List<String>> marks = marksAt(point);
    if (marks.isEmpty()) {
      for (TaskResult best : cheapestOfPanels) {
        if (best.parameters().equals(point.parameters())) {
          marks
              .computeIfAbsent(
                  BestPointKind.ofCheapest(best).mark() + " at this " + panelParameter,
                  key -> new ArrayList<>())
              .add(best.name());
        }
      }
    }
    return marks.entrySet().stream()
        .map(
            mark ->
                mark.getKey()
                    + (mark.getValue().size() == overview.tasks().size()
                        ? ""
                        : " for " + String.join(", ", mark.getValue())))
        .collect(joining("; "));
  }

  /** Returns the tasks that are featured at a point, by what is said of them. */
  private Map<String, List<String>> marksAt(Point point) {
    Map<String, List<String>> marks = new LinkedHashMap<>();
    for (TaskResult best : overview.featured()) {
      if (best.parameters().equals(point.parameters())) {
        marks
            .computeIfAbsent(overview.bestPointKind(best).mark(), key -> new ArrayList<>())
            .add(best.name());
      }
    }
    marks.remove("");
    return marks;
  }

  private List<Point> cheapestPoints(int count) {
    Set<Map<String, Double>> kept = new HashSet<>();
    overview.featured().forEach(best -> kept.add(best.parameters()));
    // A point has a result for each task at most, so the cheapest points are among these results.
    int enough = count * overview.tasks().size();
    List<TaskResult> ranked = new ArrayList<>();
    for (TaskResult result : overview.result().results()) {
      int rank = ranked.size();
      while (rank > 0 && SweepOptimum.BEST_FIRST.compare(ranked.get(rank - 1), result) > 0) {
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
