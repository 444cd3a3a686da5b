package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** A model's results arranged by point and by task, with the few that a report shows in full. */
public final class Overview {
  private final ModelResult result;
  private final Map<Map<String, Double>, Point> points = new LinkedHashMap<>();
  private final List<String> tasks;
  private final Set<String> differing;
  private final List<String> varying;
  private final List<TaskResult> featured;

  /** One value of every param, and what came of each task there. */
  public record Point(
      Map<String, Double> parameters, List<TaskResult> results, List<Failure> failures) {
    public @Nullable TaskResult result(String task) {
      return results.stream().filter(each -> each.name().equals(task)).findFirst().orElse(null);
    }

    @Nullable Failure failure(String task) {
      return failures.stream()
          .filter(each -> each.task() == null || task.equals(each.task()))
          .findFirst()
          .orElse(null);
    }
  }

  public Overview(ModelResult result) {
    this.result = result;
    for (TaskResult each : result.results()) {
      pointAt(each.parameters()).results().add(each);
    }
    for (Failure each : result.failures()) {

      pointAt(each.parameters()).failures().add(each);
    }
    tasks = tasksOf(result);
    differing = differingParameters();
    varying = varyingParameters();
    featured = isSweep() ? cheapestOfEachTask() : result.results();
  }

  /** The names of the tasks that have a result or a failure, in order. */
  public static List<String> tasksOf(ModelResult result) {
    return Stream.concat(
            result.results().stream().map(TaskResult::name),
            result.failures().stream().map(Failure::task).filter(Objects::nonNull))
        .distinct()
        .toList();
  }

  /** A run that did not converge has no cost to compare, so it is never called the cheapest. */
  private List<TaskResult> cheapestOfEachTask() {
    List<TaskResult> answered = result.results().stream().filter(Answers::hasCost).toList();
    ModelResult candidates =
        new ModelResult(result.model(), varying, answered, List.of(), List.of());
    return tasks.stream().flatMap(task -> candidates.cheapest(task).stream()).toList();
  }

  public ModelResult result() {
    return result;
  }

  public List<String> tasks() {
    return tasks;
  }

  /** The params that tell the points apart, whether they come from a sweep or from merged runs. */
  public List<String> varying() {
    return varying;
  }

  public boolean isSweep() {
    return !varying.isEmpty();
  }

  /** Every result, or in a sweep each task's cheapest. */
  public List<TaskResult> featured() {
    return featured;
  }

  /** In ascending order, the first param varying slowest, however the results were merged. */
  public List<Point> points() {
    return varying.stream()
        .map(Overview::ascending)
        .reduce(Comparator::thenComparing)
        .map(order -> points.values().stream().sorted(order).toList())
        .orElseGet(() -> List.copyOf(points.values()));
  }

  private static Comparator<Point> ascending(String name) {
    return Comparator.comparingDouble(point -> point.parameters().getOrDefault(name, Double.NaN));
  }

  /** How many points without a proved cost could be cheaper than a task's cheapest. */
  public long rivals(TaskResult best) {
    return points.values().stream().filter(point -> mayBeCheaper(point, best)).count();
  }

  private static boolean mayBeCheaper(Point point, TaskResult best) {
    TaskResult rival = point.result(best.name());
    if (rival == null) {
      Failure failure = point.failure(best.name());
      return failure != null && failure.kind() != Failure.Kind.INVALID;
    }
    return !rival.parameters().equals(best.parameters())
        && !Answers.isSettled(rival)
        && rival.cost().lowerBound() < Answers.value(best);
  }

  /** Another task's result at the same point. */
  @Nullable TaskResult beside(TaskResult one, String task) {
    return Objects.requireNonNull(points.get(one.parameters())).result(task);
  }

  /** The params that are the same throughout, such as "lambda = 0.3"; empty if there are none. */
  public String fixedParameters() {
    return points.isEmpty()
        ? ""
        : assignments(points.keySet().iterator().next(), name -> !differing.contains(name));
  }

  /** What sets a point apart, such as "spareCount = 4"; empty outside a sweep. */
  public String place(Map<String, Double> parameters) {
    return assignments(parameters, varying::contains);
  }

  /** Such as "full", or in a sweep "full at spareCount = 4". */
  public String label(TaskResult one) {
    return isSweep() ? one.name() + " at " + place(one.parameters()) : one.name();
  }

  /** What a heading over the featured results must add; empty outside a sweep. */
  public String scope() {
    if (!isSweep()) {
      return "";
    }
    List<String> places = featured.stream().map(one -> place(one.parameters())).distinct().toList();
    return places.size() == 1 ? " at " + places.get(0) : " at each task's cheapest point";
  }

  /** A point's value of each varying param, as table cells. */
  List<String> coordinates(Map<String, Double> parameters) {
    return varying.stream()
        .map(parameters::get)
        .map(value -> value == null ? "-" : Numbers.parameter(value))
        .toList();
  }

  private static String assignments(Map<String, Double> parameters, Predicate<String> wanted) {
    return parameters.entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .map(entry -> entry.getKey() + " = " + Numbers.parameter(entry.getValue()))
        .collect(joining(", "));
  }

  private Point pointAt(Map<String, Double> parameters) {
    return points.computeIfAbsent(
        parameters, key -> new Point(key, new ArrayList<>(1), new ArrayList<>(1)));
  }

  private Set<String> differingParameters() {
    Map<String, Double> first = new HashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (Map<String, Double> parameters : points.keySet()) {
      parameters.forEach(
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
    long toldApart =
        points.keySet().stream()
            .map(parameters -> swept.stream().map(parameters::get).toList())
            .distinct()
            .count();
    return toldApart == points.size() ? swept : List.copyOf(differing);
  }
}
