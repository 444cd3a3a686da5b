package org.mdp.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Panels;
import org.mdp.report.internal.content.Point;
import org.mdp.report.internal.html.Chart.Dot;
import org.mdp.report.internal.html.Chart.Series;
import org.mdp.solver.result.TaskResult;

/**
 * A sweep's curves, one for each task. A second param of few values gets a chart for each value.
 * Any larger sweep gets a chart for each param, with the others at their cheapest.
 */
final class SweepCharts {
  private SweepCharts() {}

  static List<Chart> of(Overview overview) {
    if (overview.featured().isEmpty()) {
      return List.of();
    }
    List<Chart> charts = new ArrayList<>();
    Optional<Panels> cut = Panels.of(overview);
    if (cut.isPresent()) {
      Panels panels = cut.get();
      String title = "Cost at " + panels.parameter() + " = ";
      for (Map.Entry<Double, List<Point>> panel : panels.points().entrySet()) {
        List<Point> points = panel.getValue();
        if (points.stream().flatMap(point -> point.results().stream()).anyMatch(Answers::hasCost)) {
          charts.add(
              chart(title + Numbers.parameter(panel.getKey()), panels.axis(), points, overview));
        }
      }
      return charts;
    }
    for (String name : overview.varying()) {
      String title =
          overview.varying().size() == 1 ? "Cost per unit of time" : "Least cost for each " + name;
      charts.add(chart(title, name, overview.points(), overview));
    }
    return charts;
  }

  private static Chart chart(String title, String axis, List<Point> points, Overview overview) {
    Map<Double, List<Point>> columns = Panels.group(points, axis);
    List<Series> series = new ArrayList<>();
    for (String task : overview.tasks()) {
      Double bestAt =
          Panels.cheapest(points, task).map(best -> best.parameters().get(axis)).orElse(null);
      List<Dot> dots = new ArrayList<>();
      columns.forEach(
          (x, column) ->
              dots.add(dot(x, Panels.cheapest(column, task).orElse(null), x.equals(bestAt))));
      series.add(new Series(task, series.size(), false, Thinning.of(dots)));
    }
    return new Chart.Curves(title, axis, false, false, series, List.of(), null);
  }

  private static Dot dot(double x, @Nullable TaskResult result, boolean cheapest) {
    if (result == null || !Double.isFinite(Answers.value(result))) {
      return new Dot(x, null, null, null);
    }
    double low = result.cost().lowerBound();
    return new Dot(
        x,
        Answers.value(result),
        Answers.isSettled(result) || !Double.isFinite(low) ? null : low,
        cheapest ? "cheapest" : null);
  }
}
