package org.mdp.report.internal.content;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.SweepCheck;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/**
 * A model's results arranged by point and by task, with the few that a report shows in full. Those
 * of a long sweep are read from a file as they are asked for, so a report must not collect them.
 */
public final class Overview {
  private final ModelResult result;
  private final PointIndex points;
  private final List<String> tasks;
  private final Set<String> differing;
  private final List<String> varying;
  private final Map<String, SweepOptimum> optima;
  private final List<TaskResult> featured;
  private final SweepCheck check;
  private final boolean free;
  private final Map<String, Long> rivals = new HashMap<>();

  public Overview(ModelResult result) {
    this.result = result;
    points = new PointIndex(result);
    tasks = points.tasks();
    differing = differingParameters();
    varying = varyingParameters();
    optima = isSweep() ? SweepOptimum.among(result.results()) : Map.of();
    featured =
        isSweep()
            ? tasks.stream()
                .flatMap(task -> Stream.ofNullable(optima.get(task)))
                .map(SweepOptimum::best)
                .toList()
            : result.results();
    check = SweepCheck.of(result);
    free = !result.results().isEmpty() && result.results().stream().allMatch(Answers::isFree);
  }

  /** Returns the names of the tasks that have a result or a failure, in order. */
  public static List<String> tasksOf(ModelResult result) {
    return Stream.concat(
            result.results().stream().map(TaskResult::name),
            result.failures().stream().map(Failure::task).filter(Objects::nonNull))
        .distinct()
        .toList();
  }

  public ModelResult result() {
    return result;
  }

  public Quantities quantities() {
    return new Quantities(result.units());
  }

  /** Tells whether the model states no cost at all, so that a cost of 0 would be no answer. */
  public boolean isFree() {
    return free;
  }

  /**
   * Returns the warnings about the whole model. Those about a sweep's ends are worked out afresh.
   */
  List<Warning> warnings() {
    return check.warnings();
  }

  public List<String> tasks() {
    return tasks;
  }

  /**
   * Returns the params that tell the points apart, whether they come from a sweep or from merged
   * runs.
   */
  public List<String> varying() {
    return varying;
  }

  /** Tells whether a param has several values, because it is swept or follows from one that is. */
  public boolean differs(String parameter) {
    return differing.contains(parameter);
  }

  public boolean isSweep() {
    return !varying.isEmpty();
  }

  /**
   * Returns the results that a report shows in full: all of them, or in a sweep each task's best
   * point.
   */
  public List<TaskResult> featured() {
    return featured;
  }

  public boolean isFeatured(TaskResult one) {
    return featured.stream()
        .anyMatch(
            each -> each.name().equals(one.name()) && each.parameters().equals(one.parameters()));
  }

  /** Returns the points in ascending order, with the first param varying slowest. */
  public List<Point> points() {
    return points.all().stream().sorted(ascending(varying)).toList();
  }

  private static Comparator<Point> ascending(List<String> names) {
    Comparator<Point> order = Comparator.comparingInt(unused -> 0);
    for (String name : names) {
      order = order.thenComparingDouble(point -> point.value(name));
    }
    return order;
  }

  /** Returns what can be said of a featured result's point. */
  public BestPointKind bestPointKind(TaskResult best) {
    SweepOptimum optimum = optima.get(best.name());
    if (!best.meetsRequirements()) {
      return BestPointKind.NEAREST;
    } else if (rivals(best) > 0 && !free) {
      return BestPointKind.SO_FAR;
    } else if (optimum != null && optimum.isFlat()) {
      return best.requirements().isEmpty() ? BestPointKind.LIKE_ALL : BestPointKind.FIRST_TO_MEET;
    }
    return check.isAtEdge(best.name()) ? BestPointKind.AT_EDGE : BestPointKind.ofCheapest(best);
  }

  /** Returns the task's cheapest result, whatever the requirements. */
  TaskResult cheapestOfAll(TaskResult best) {
    SweepOptimum optimum = optima.get(best.name());
    return optimum == null ? best : optimum.cheapest();
  }

  /** Returns how many points without a proved cost could be better than a task's featured one. */
  public long rivals(TaskResult best) {
    return rivals.computeIfAbsent(
        best.name(),
        task -> points.all().stream().filter(point -> mayBeCheaper(point, best)).count());
  }

  private static boolean mayBeCheaper(Point point, TaskResult best) {
    TaskResult rival = point.result(best.name());
    if (rival == null) {
      Failure failure = point.failure(best.name());
      return failure != null && failure.kind() != Failure.Kind.INVALID;
    }
    return !rival.parameters().equals(best.parameters())
        && !Answers.isSettled(rival)
        && (!best.meetsRequirements() || rival.cost().lowerBound() < Answers.value(best));
  }

  /** Returns another task's result at the same point. */
  @Nullable TaskResult beside(TaskResult one, String task) {
    return points.at(one.parameters()).result(task);
  }

  /**
   * Returns the params that are the same throughout, such as "lambda = 0.3", or nothing if there
   * are none.
   */
  public String fixedParameters() {
    return points.all().isEmpty()
        ? ""
        : Numbers.assignments(
            points.all().iterator().next().parameters(), name -> !differing.contains(name));
  }

  /** Returns what sets a point apart, such as "spareCount = 4", or nothing outside a sweep. */
  public String place(Map<String, Double> parameters) {
    return Numbers.assignments(parameters, varying::contains);
  }

  /** Names a result, such as "full", or in a sweep "full at spareCount = 4". */
  public String label(TaskResult one) {
    return isSweep() ? one.name() + " at " + place(one.parameters()) : one.name();
  }

  /** Returns what a heading over the featured results must add, or nothing outside a sweep. */
  public String scope() {
    if (!isSweep()) {
      return "";
    }
    List<String> places = featured.stream().map(one -> place(one.parameters())).distinct().toList();
    return places.size() == 1 ? " at " + places.get(0) : " at each task's own point";
  }

  /** Returns a point's value of each varying param, as table cells. */
  List<String> coordinates(Map<String, Double> parameters) {
    return varying.stream()
        .map(parameters::get)
        .map(value -> value == null ? "-" : Numbers.parameter(value))
        .toList();
  }

  private Set<String> differingParameters() {
    Map<String, Double> first = new HashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (Point point : points.all()) {
      point
          .parameters()
          .forEach(
              (name, value) -> {
                if (!value.equals(first.computeIfAbsent(name, key -> value))) {
                  names.add(name);
                }
              });
    }
    return names;
  }

  /**
   * Params that are computed from the swept ones differ too, but are not needed to name a point.
   */
  private List<String> varyingParameters() {
    List<String> swept = result.swept().stream().filter(differing::contains).toList();
    // Sorting finds the equal ones without holding a key for every point.
    Comparator<Point> order = ascending(swept);
    List<Point> sorted = points.all().stream().sorted(order).toList();
    boolean toldApart =
        IntStream.range(1, sorted.size())
            .allMatch(i -> order.compare(sorted.get(i - 1), sorted.get(i)) != 0);
    return toldApart ? swept : List.copyOf(differing);
  }
}
