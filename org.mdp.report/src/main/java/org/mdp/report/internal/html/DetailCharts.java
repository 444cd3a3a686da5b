package org.mdp.report.internal.html;

import static org.mdp.report.internal.content.MeasureTables.costsOf;
import static org.mdp.report.internal.content.MeasureTables.measuresOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.CostKind;
import org.mdp.report.internal.content.MeasureTables;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.html.Chart.Axis;
import org.mdp.report.internal.html.Chart.Bar;
import org.mdp.report.internal.html.Chart.Bin;
import org.mdp.report.internal.html.Chart.Dot;
import org.mdp.report.internal.html.Chart.Group;
import org.mdp.report.internal.html.Chart.Series;
import org.mdp.report.internal.html.Chart.Stroke;
import org.mdp.report.internal.html.Chart.Threshold;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.TaskResult;

/**
 * The charts of single results: cost by kind, broken machines, reliability, and a fit over its
 * data.
 */
final class DetailCharts {
  /** Chances under this share of the highest would lie on the axis. */
  private static final double INVISIBLE = 1e-3;

  private DetailCharts() {}

  static Chart costs(Overview overview, MeasureTables tasks) {
    List<Group> groups = new ArrayList<>();
    for (CostKind kind : tasks.kinds()) {
      List<Bar> bars = new ArrayList<>();
      for (TaskResult result : tasks.results()) {
        double value = kind.of(costsOf(result));
        bars.add(
            new Bar(
                MeasureTables.heading(result),
                overview.tasks().indexOf(result.name()),
                Double.isFinite(value) ? value : 0,
                MeasureTables.part(kind, result)));
      }
      groups.add(new Group(kind.label(), bars));
    }
    return new Chart.Bars(overview.quantities().costTitle("Cost") + ", by kind", groups);
  }

  static Chart broken(Overview overview, MeasureTables tasks) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (TaskResult result : tasks.results()) {
      List<Double> chances = measuresOf(result).brokenDistribution();
      double least = INVISIBLE * chances.stream().mapToDouble(chance -> chance).max().orElse(0);
      for (int broken = 0; broken < chances.size(); broken++) {
        if (chances.get(broken) >= least) {
          first = Math.min(first, Math.max(0, broken - 1));
          last = Math.max(last, broken + 1);
        }
      }
    }
    List<Series> series = new ArrayList<>();
    for (TaskResult result : tasks.results()) {
      List<Double> chances = measuresOf(result).brokenDistribution();
      List<Dot> dots = new ArrayList<>();
      for (int broken = first; broken <= last && broken < chances.size(); broken++) {
        dots.add(Dot.at(broken, chances.get(broken)));
      }
      int style = overview.tasks().indexOf(result.name());
      series.add(
          new Series(MeasureTables.heading(result), style, Stroke.MARKED, Downsampling.of(dots)));
    }
    return new Chart.Curves(
        "Share of time with so many machines broken",
        new Axis("machines broken", false, true, shortage(tasks.results())),
        new Axis("", true, true, null),
        series,
        List.of());
  }

  /** Charts the reliability over time, unless no result has a horizon. */
  static Optional<Chart> reliability(Overview overview) {
    List<Series> series = new ArrayList<>();

    for (TaskResult result : overview.featured()) {
      if (result.horizon() == null) {
        continue;
      }
      List<Dot> dots =
          result.horizon().curve().stream()
              .filter(point -> Double.isFinite(point.time()))
              .map(point -> Dot.at(point.time(), point.reliability()))
              .toList();
      int style = overview.tasks().indexOf(result.name());
      series.add(new Series(result.name(), style, Stroke.SMOOTH, Downsampling.of(dots)));
    }
    TimeUnit unit = overview.result().units().time();
    Axis time =
        new Axis((unit == null ? "time" : unit.plural()) + " from the start", false, true, null);
    Axis chance = new Axis("", true, false, Threshold.required("reliability", overview.featured()));
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart.Curves("Chance of no outage so far", time, chance, series, List.of()));
  }

  /**
   * Marks where the spares run out, if there is one class and that is the same for all the tasks.
   */
  private static @Nullable Threshold shortage(List<TaskResult> results) {
    List<Long> spares = results.stream().map(each -> spares(measuresOf(each))).distinct().toList();
    boolean oneClass = results.stream().allMatch(each -> measuresOf(each).classes().size() < 2);
    return spares.size() == 1 && oneClass
        ? new Threshold(spares.get(0) + 0.5, "line is short", true)
        : null;
  }

  /** In every state, the spares on the shelf less the machines missing are spares less broken. */
  private static long spares(Measures measures) {
    return Math.round(measures.meanSpares() - measures.meanMissing() + measures.meanBroken());
  }

  static Chart fit(FittedTime fit) {
    List<Bin> bins = new ArrayList<>();
    List<Dot> dots = new ArrayList<>();
    for (FittedTime.Bin bin : fit.histogram()) {
      double width = bin.to() - bin.from();
      if (width > 0 && Double.isFinite(width) && Double.isFinite(bin.observed() / width)) {
        bins.add(new Bin(bin.from(), bin.to(), bin.observed() / width));
        dots.add(Dot.at(bin.from() + width / 2, bin.fitted() / width));
      }
    }
    return new Chart.Curves(
        "Density of times",
        new Axis("time", false, true, null),
        new Axis("", false, true, null),
        List.of(new Series("fit", 1, Stroke.SMOOTH, dots)),
        bins);
  }
}
