package org.mdp.report.internal.content;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mdp.solver.result.RequirementCheck;
import org.mdp.solver.result.TaskResult;

/**
 * What a sweep offers one task. A run that did not converge has no cost to compare, so it takes no
 * part.
 *
 * @param best the cheapest point that meets the requirements, or else the nearest to them
 * @param cheapest whatever the requirements
 * @param highestCost of all points
 */
record SweepOptimum(TaskResult best, TaskResult cheapest, double highestCost) {
  /**
   * It ranks the results that meet their requirements by cost, and then the others by how far they
   * miss.
   */
  static final Comparator<TaskResult> BEST_FIRST =
      Comparator.comparing((TaskResult result) -> !result.meetsRequirements())
          .thenComparingDouble(SweepOptimum::shortfall)
          .thenComparingDouble(Answers::value);

  private static final double ROUNDING = 1e-9;

  /** Finds the optimum of each task. Of equal points, the first counts. */
  static Map<String, SweepOptimum> among(Iterable<TaskResult> results) {
    Map<String, SweepOptimum> optima = new LinkedHashMap<>();
    for (TaskResult each : results) {
      if (Answers.hasCost(each)) {
        optima.merge(
            each.name(), new SweepOptimum(each, each, Answers.value(each)), SweepOptimum::with);
      }
    }
    return optima;
  }

  private SweepOptimum with(SweepOptimum later) {
    return new SweepOptimum(
        BEST_FIRST.compare(later.best, best) < 0 ? later.best : best,
        Answers.value(later.cheapest) < Answers.value(cheapest) ? later.cheapest : cheapest,
        Math.max(highestCost, later.highestCost));
  }

  /** Tells whether every point costs the same. */
  boolean isFlat() {
    return highestCost - Answers.value(cheapest) <= ROUNDING * Math.abs(highestCost);
  }

  private static double shortfall(TaskResult result) {
    return result.requirements().stream()
        .filter(check -> !check.met())
        .mapToDouble(SweepOptimum::shortfall)
        .sum();
  }

  /** Ratios make different measures comparable; a limit of zero has only a difference. */
  private static double shortfall(RequirementCheck check) {
    Double figure = check.figure();
    double limit = check.requirement().limit();
    if (figure == null) {
      return Double.POSITIVE_INFINITY;
    }
    return limit > 0 ? Math.abs(Math.log(figure / limit)) : Math.abs(figure - limit);
  }
}
