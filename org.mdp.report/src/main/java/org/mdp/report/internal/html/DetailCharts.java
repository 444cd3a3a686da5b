package org.mdp.report.internal.html;

import static org.mdp.report.internal.content.SideBySide.costsOf;
import static org.mdp.report.internal.content.SideBySide.measuresOf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.CostKind;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.SideBySide;
import org.mdp.report.internal.html.Chart.Bar;
import org.mdp.report.internal.html.Chart.Bin;
import org.mdp.report.internal.html.Chart.Dot;
import org.mdp.report.internal.html.Chart.Group;
import org.mdp.report.internal.html.Chart.Series;
import org.mdp.report.internal.html.Chart.Threshold;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.TaskResult;

/** The charts of single results: cost by kind, broken machines, and a fit over its data. */
final class DetailCharts {
  /** Chances under this share of the highest would lie on the axis. */
  private static final double INVISIBLE = 1e-3;

  private DetailCharts() {}

  static Chart costs(Overview overview, SideBySide tasks) {
    List<Group> groups = new ArrayList<>();
    for (CostKind kind : tasks.kinds()) {
      List<Bar> bars = new ArrayList<>();
      for (TaskResult result : tasks.results()) {
        double value = kind.of(costsOf(result));
        bars.add(
            new Bar(
                SideBySide.heading(result),
                overview.tasks().indexOf(result.name()),
                Double.isFinite(value) ? value : 0,
                SideBySide.part(kind, result)));
      }
      groups.add(new Group(kind.label(), bars));
    }
    return new Chart.Bars("Cost per unit of time, by kind", groups);
  }

  static Chart broken(Overview overview, SideBySide tasks) {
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
      series.add(new Series(SideBySide.heading(result), style, false, Thinning.of(dots)));
    }
    return new Chart.Curves(
        "Share of time with so many machines broken",
        "machines broken",
        true,
        true,
        series,
        List.of(),
        shortage(tasks.results()));
  }

  /** Where the spares run out, if that is the same for all the tasks. */
  private static @Nullable Threshold shortage(List<TaskResult> results) {
    List<Long> spares = results.stream().map(each -> spares(measuresOf(each))).distinct().toList();
    return spares.size() == 1 ? new Threshold(spares.get(0) + 0.5, "line is short") : null;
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
        "Density of repair times",
        "repair time",
        false,
        true,
        List.of(new Series("fit", 1, true, dots)),
        bins,
        null);
  }
}
