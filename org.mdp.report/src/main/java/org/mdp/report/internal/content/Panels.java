package org.mdp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.mdp.solver.result.TaskResult;

/**
 * A sweep of two params, cut at each value of the one that has few. That one is often no choice, as
 * a failure rate is not, so each panel's own cheapest point is of interest.
 *
 * @param axis the param that varies within a panel
 * @param parameter the param that tells the panels apart
 */
public record Panels(String axis, String parameter, Map<Double, List<Point>> points) {
  private static final int MOST = 6;

  public static Optional<Panels> of(Overview overview) {
    if (overview.varying().size() != 2) {
      return Optional.empty();
    }
    List<Point> all = overview.points();
    String first = overview.varying().get(0);
    String second = overview.varying().get(1);
    Panels bySecond = new Panels(first, second, group(all, second));
    Panels byFirst = new Panels(second, first, group(all, first));
    return Optional.of(bySecond.points.size() <= byFirst.points.size() ? bySecond : byFirst)
        .filter(panels -> panels.points.size() <= MOST);
  }

  /** Returns the points by their value of a param, ascending. */
  public static Map<Double, List<Point>> group(List<Point> points, String parameter) {
    Map<Double, List<Point>> groups = new TreeMap<>();
    for (Point point : points) {
      double value = point.value(parameter);
      if (Double.isFinite(value)) {
        groups.computeIfAbsent(value, key -> new ArrayList<>(1)).add(point);
      }
    }
    return groups;
  }

  /**
   * Returns a task's best result among the points, as {@link SweepOptimum} ranks them; the first of
   * equals.
   */
  public static Optional<TaskResult> best(List<Point> points, String task) {
    return points.stream()
        .map(point -> point.result(task))
        .filter(Objects::nonNull)
        .filter(Answers::hasCost)
        .min(SweepOptimum.BEST_FIRST);
  }
}
