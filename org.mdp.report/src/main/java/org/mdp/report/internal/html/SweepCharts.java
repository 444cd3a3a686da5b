package org.mdp.report.internal.html;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.BestPointKind;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Panels;
import org.mdp.report.internal.content.Point;
import org.mdp.report.internal.content.SweepTable;
import org.mdp.report.internal.html.Chart.Axis;
import org.mdp.report.internal.html.Chart.Dot;
import org.mdp.report.internal.html.Chart.Series;
import org.mdp.report.internal.html.Chart.Stroke;
import org.mdp.report.internal.html.Chart.Threshold;
import org.mdp.solver.result.TaskResult;

/**
 * A sweep's curves, one for each task, and then its cost against its service. A second param of few
 * values gets a chart for each value. Any larger sweep gets a chart for each param, with the others
 * at their best. Where the model states no costs, the curves are of the service.
 */
final class SweepCharts {
  /** Beyond so many points, markers no longer name theirs. */
  private static final int MOST_NAMED_POINTS = 500;

  private final Overview overview;
  private final List<Point> all;
  private final @Nullable Measure service;

  SweepCharts(Overview overview) {
    this.overview = overview;
    all = overview.points();
    service = SweepTable.measures(overview).stream().findFirst().orElse(null);
  }

  List<Chart> charts() {
    if (overview.featured().isEmpty()) {
      return List.of();
    }
    Measure height = overview.isFree() ? service : null;
    String subject = height == null ? "Cost" : label(height);
    List<Chart> charts = new ArrayList<>();
    Optional<Panels> cut = Panels.of(overview);
    if (cut.isPresent()) {
      Panels panels = cut.get();
      String title = subject + " at " + panels.parameter() + " = ";
      for (Map.Entry<Double, List<Point>> panel : panels.points().entrySet()) {
        List<Point> points = panel.getValue();
        if (points.stream().flatMap(point -> point.results().stream()).anyMatch(Answers::hasCost)) {
          charts.add(
              along(title + Numbers.parameter(panel.getKey()), panels.axis(), points, height));
        }
      }
    } else if (overview.varying().size() == 1) {
      String title = height == null ? overview.quantities().costTitle(subject) : subject;
      charts.add(along(title, overview.varying().get(0), all, height));
    } else {
      for (String name : overview.varying()) {
        String title = (height == null ? "Least cost" : subject) + " for each " + name;
        charts.add(along(title, name, all, height));
      }
    }
    if (service != null && height == null) {
      costAgainst(service).ifPresent(charts::add);
    }
    return charts;
  }

  /** Charts the cost along a param, or a measure if one is given. */
  private Chart along(String title, String axis, List<Point> points, @Nullable Measure measure) {
    Map<Double, List<Point>> columns = Panels.group(points, axis);
    List<Series> series = new ArrayList<>();
    for (String task : overview.tasks()) {
      TaskResult best = Panels.best(points, task).orElse(null);
      List<Dot> dots = new ArrayList<>();
      columns.forEach(
          (x, column) ->
              dots.add(
                  Panels.best(column, task)
                      .map(result -> dot(x, result, measure, best))
                      .orElseGet(() -> Dot.at(x, Double.NaN))));
      series.add(new Series(task, series.size(), Stroke.MARKED, Downsampling.of(dots)));
    }
    Axis vertical = measure == null ? Axis.of("") : axis("", measure);
    return new Chart.Curves(title, Axis.of(axis), vertical, series, List.of());
  }

  /** Charts the cost against a measure, unless that is the same at every point. */
  private Optional<Chart> costAgainst(Measure measure) {
    boolean joined = overview.varying().size() == 1;
    List<Series> series = new ArrayList<>();
    for (String task : overview.tasks()) {
      TaskResult best = Panels.best(all, task).orElse(null);
      List<Dot> dots = new ArrayList<>();
      for (Point point : all) {
        TaskResult result = point.result(task);
        Double figure = result == null || !Answers.hasCost(result) ? null : measure.of(result);
        if (result != null && figure != null && Double.isFinite(figure)) {
          dots.add(dot(figure, result, null, best));
        }
      }
      boolean inSweepOrder = joined && dots.size() <= Downsampling.MOST_DOTS;
      if (!inSweepOrder) {
        dots.sort(comparingDouble(Dot::x));
      }
      series.add(
          new Series(
              task,
              series.size(),
              inSweepOrder ? Stroke.MARKED : Stroke.NONE,
              Downsampling.of(dots)));
    }
    if (series.stream().allMatch(each -> each.dots().stream().map(Dot::x).distinct().count() < 2)) {
      return Optional.empty();
    }
    return Optional.of(
        new Chart.Curves(
            "Cost against service", axis(label(measure), measure), Axis.of(""), series, List.of()));
  }

  private String label(Measure measure) {
    return measure.labelWithUnit(overview.featured().get(0));
  }

  private Axis axis(String title, Measure measure) {
    return new Axis(
        title, measure.share(), false, Threshold.required(measure.word(), overview.featured()));
  }

  private Dot dot(
      double x, TaskResult result, @Nullable Measure measure, @Nullable TaskResult best) {
    Double y = measure == null ? result.cost().value() : measure.of(result);
    if (y == null || !Double.isFinite(y)) {
      return Dot.at(x, Double.NaN);
    }
    double low = result.cost().lowerBound();
    boolean singledOut = best != null && best.parameters().equals(result.parameters());
    return new Dot(
        x,
        y,
        measure != null || Answers.isSettled(result) || !Double.isFinite(low) ? null : low,
        singledOut ? mark(result) : null,
        result.meetsRequirements() ? null : Boolean.TRUE,
        all.size() <= MOST_NAMED_POINTS ? overview.place(result.parameters()) : null);
  }

  /** Labels the best point of a chart, which in a panel need not be the best of the sweep. */
  private @Nullable String mark(TaskResult best) {
    String mark =
        overview.isFeatured(best)
            ? overview.bestPointKind(best).mark()
            : best.meetsRequirements() && !overview.isFree()
                ? BestPointKind.ofCheapest(best).mark()
                : "";
    return mark.isEmpty() ? null : mark;
  }
}
