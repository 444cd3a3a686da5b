package org.mdp.report.internal.html;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Overview.Point;
import org.mdp.report.internal.html.Chart.Dot;
import org.mdp.report.internal.html.Chart.Series;
import org.mdp.solver.result.TaskResult;

/**
 * A sweep's curves, one for each task. A second param of few values gets a chart for each value.
 * Any larger sweep gets a chart for each param, with the others at their cheapest.
 */
final class SweepCharts {
  private static final int MOST_PANELS = 6;
  private static final int MOST_DOTS = 300;

  private final Overview overview;
  private final List<Point> points;

  private SweepCharts(Overview overview) {
    this.overview = overview;
    points = overview.points();
  }

  static List<Chart> of(Overview overview) {
    return overview.featured().isEmpty() ? List.of() : new SweepCharts(overview).charts();
  }

  private List<Chart> charts() {
    List<String> names = overview.varying();
    if (names.size() == 1) {
      return List.of(chart("Cost per unit of time", names.get(0), points));
    }
    String axis = Collections.max(names, Comparator.comparingInt(name -> by(name, points).size()));
    String other = names.get(names.get(0).equals(axis) ? 1 : 0);
    Map<Double, List<Point>> panels = by(other, points);
    List<Chart> charts = new ArrayList<>();
    if (names.size() == 2 && panels.size() <= MOST_PANELS) {
      panels.forEach(
          (value, panel) ->
              charts.add(
                  chart("Cost at " + other + " = " + Numbers.parameter(value), axis, panel)));
    } else {
      names.forEach(name -> charts.add(chart("Least cost for each " + name, name, points)));
    }
    return charts;
  }

  private Chart chart(String title, String axis, List<Point> panel) {
    Map<Double, List<Point>> columns = by(axis, panel);
    List<Series> series = new ArrayList<>();
    for (String task : overview.tasks()) {
      List<Dot> dots = new ArrayList<>();
      columns.forEach((x, column) -> dots.add(dot(x, cheapest(column, task))));
      series.add(new Series(task, series.size(), false, Thinning.of(dots, MOST_DOTS)));
    }
    return new Chart.Curves(title, axis, false, false, series, List.of(), null);
  }

  private Dot dot(double x, @Nullable TaskResult result) {
    if (result == null || !Double.isFinite(value(result))) {
      return new Dot(x, null, null, null);
    }
    double low = result.cost().lowerBound();
    boolean best =
        overview.featured().stream()
            .anyMatch(
                each ->
                    each.name().equals(result.name())
                        && each.parameters().equals(result.parameters()));
    return new Dot(
        x,
        value(result),
        Answers.isSettled(result) || !Double.isFinite(low) ? null : low,
        best ? "cheapest" : null);
  }

  private static @Nullable TaskResult cheapest(List<Point> column, String task) {
    TaskResult best = null;
    for (Point point : column) {
      TaskResult result = point.result(task);
      if (result != null
          && Answers.hasCost(result)
          && (best == null || value(result) < value(best))) {
        best = result;
      }
    }
    return best;
  }

  private static double value(TaskResult result) {
    return requireNonNullElse(result.cost().value(), Double.NaN);
  }

  private static Map<Double, List<Point>> by(String name, List<Point> points) {
    Map<Double, List<Point>> groups = new TreeMap<>();
    for (Point point : points) {
      Double value = point.parameters().get(name);
      if (value != null && Double.isFinite(value)) {
        groups.computeIfAbsent(value, key -> new ArrayList<>()).add(point);
      }
    }
    return groups;
  }
}
