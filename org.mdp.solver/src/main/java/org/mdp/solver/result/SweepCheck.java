package org.mdp.solver.result;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Shop;

/**
 * Finds where a sweep's cheapest point would mislead: at the edge of a param's range with the cost
 * still falling, or along a param that changes nothing. It holds few results at a time.
 */
public final class SweepCheck {
  /** The code of the warning that the cost is still falling at the edge of the sweep. */
  public static final String EDGE = "edgeOfSweep";

  /** The code of the warning that a swept param changes nothing. */
  public static final String IDLE = "idleSweep";

  /** Figures whose relative difference is below this, a solve's usual tolerance, count as equal. */
  private static final double SAME = 1e-6;

  /** The lowest or the highest value of a swept param. */
  private record Edge(String parameter, double value, boolean highest) {}

  private final ModelResult model;
  private final List<String> idle = new ArrayList<>();

  /** The tasks whose cheapest point lies at each edge. */
  private final Map<Edge, List<String>> edges = new LinkedHashMap<>();

  private SweepCheck(ModelResult model) {
    this.model = model;
  }

  public static SweepCheck of(ModelResult model) {
    SweepCheck check = new SweepCheck(model);
    if (!model.swept().isEmpty()) {
      model.swept().stream().filter(check::changesNothing).forEach(check.idle::add);
      for (String task : model.results().stream().map(TaskResult::name).distinct().toList()) {
        model.cheapest(task).ifPresent(check::findEdges);
      }
    }
    return check;
  }

  /** The result with these warnings, in place of any that were found in a part of it. */
  public static ModelResult attach(ModelResult model) {
    return model.withWarnings(of(model).warnings());
  }

  /** Whether a task's cost is still falling where the sweep ends. */
  public boolean isAtEdge(String task) {
    return edges.values().stream().anyMatch(tasks -> tasks.contains(task));
  }

  /** The model's other warnings, and then those about its sweep. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(model.warnings());
    warnings.removeIf(warning -> Set.of(EDGE, IDLE).contains(warning.code()));
    for (String parameter : idle) {
      warnings.add(
          new Warning(
              IDLE,
              "The sweep of "
                  + parameter
                  + " changes nothing: each value gives the same cost and measures. Check that the"
                  + " model uses this param where you meant it to."));
    }
    edges.forEach(
        (edge, tasks) ->
            warnings.add(
                new Warning(
                    EDGE,
                    "The cost of "
                        + String.join(" and of ", tasks)
                        + " is still falling at "
                        + edge.parameter()
                        + " = "
                        + plain(edge.value())
                        + ", where the sweep ends. If "
                        + edge.parameter()
                        + " is yours to choose, try "
                        + (edge.highest()
                            ? "higher values, and check that they have their price."
                            : "lower values."))));
    return List.copyOf(warnings);
  }

  private boolean changesNothing(String parameter) {
    Map<List<Object>, double[]> firstOfLine = new HashMap<>();
    boolean compared = false;
    for (TaskResult result : model.results()) {
      if (isPriced(result)) {
        double[] figures = figures(result);
        double[] first = firstOfLine.putIfAbsent(line(result, parameter), figures);
        if (first != null && !areSame(first, figures)) {
          return false;
        }
        compared |= first != null;
      }
    }
    return compared;
  }

  private void findEdges(TaskResult best) {
    Map<String, TaskResult> below = new HashMap<>();
    Map<String, TaskResult> above = new HashMap<>();
    for (TaskResult result : model.results()) {
      for (String name : model.swept()) {
        double step = value(result.parameters(), name) - value(best.parameters(), name);
        if (Math.abs(step) > 0 && line(result, name).equals(line(best, name))) {
          (step < 0 ? below : above).merge(name, result, (a, b) -> nearer(a, b, best, name));
        }
      }
    }
    for (String name : model.swept()) {
      boolean highest = !above.containsKey(name);
      TaskResult inner = highest ? below.get(name) : above.get(name);
      Edge edge = new Edge(name, value(best.parameters(), name), highest);
      if (inner != null
          && (highest || !below.containsKey(name))
          && isPriced(inner)
          && cost(inner) > cost(best) + SAME * Math.abs(cost(best))
          && !isNaturalLimit(edge, best.shop(), inner.shop())
          && !wasTriedBeyond(edge, best)) {
        edges.computeIfAbsent(edge, key -> new ArrayList<>()).add(best.name());
      }
    }
  }

  /**
   * Whether no value can lie beyond an edge, as with zero, no spares, one machine or a group of
   * one.
   */
  private static boolean isNaturalLimit(Edge edge, @Nullable Shop shop, @Nullable Shop inner) {
    if (edge.value() == 0 && !edge.highest()) {
      return true;
    } else if (shop == null || inner == null) {
      return false;
    }
    List<Integer> here = countsAboveLeast(shop);
    List<Integer> there = countsAboveLeast(inner);
    return IntStream.range(0, Math.min(here.size(), there.size()))
        .anyMatch(i -> here.get(i) == 0 && there.get(i) > 0);
  }

  private static List<Integer> countsAboveLeast(Shop shop) {
    return Stream.concat(
            shop.classes().stream().flatMap(each -> Stream.of(each.spares(), each.machines() - 1)),
            shop.servers().stream().map(server -> server.count() - 1))
        .toList();
  }

  /**
   * Whether a point beyond the edge was tried and failed. Its failure is reported, and says more
   * than this warning would.
   */
  private boolean wasTriedBeyond(Edge edge, TaskResult best) {
    return model.failures().stream()
        .filter(failure -> failure.task() == null || best.name().equals(failure.task()))
        .map(Failure::parameters)
        .filter(
            point ->
                others(point, edge.parameter()).equals(others(best.parameters(), edge.parameter())))
        .mapToDouble(point -> value(point, edge.parameter()))
        .anyMatch(value -> edge.highest() ? value > edge.value() : value < edge.value());
  }

  /** A key that results share when they differ only in one param. */
  private List<Object> line(TaskResult result, String parameter) {
    return List.of(result.name(), others(result.parameters(), parameter));
  }

  private List<Double> others(Map<String, Double> point, String parameter) {
    return model.swept().stream()
        .filter(name -> !name.equals(parameter))
        .map(name -> value(point, name))
        .toList();
  }

  private static TaskResult nearer(TaskResult one, TaskResult other, TaskResult to, String name) {
    double centre = value(to.parameters(), name);
    return Math.abs(value(other.parameters(), name) - centre)
            < Math.abs(value(one.parameters(), name) - centre)
        ? other
        : one;
  }

  /** Enough figures to show any effect of a param: on costs, flows, `down`, horizon or limits. */
  private static double[] figures(TaskResult result) {
    Stream<Double> measures =
        Stream.of("meanBroken", "meanMissing", "meanSpares", "downShare", "meanTimeToDown")
            .map(key -> requireNonNullElse(result.figure(key), 0.0));
    Stream<Double> limits = result.requirements().stream().map(each -> each.requirement().limit());
    HorizonMeasures horizon = result.horizon();
    Stream<Double> upToHorizon =
        horizon == null ? Stream.of() : Stream.of(horizon.time(), horizon.downtime());
    return Stream.of(Stream.of(cost(result)), measures, limits, upToHorizon)
        .flatMapToDouble(part -> part.mapToDouble(Double::doubleValue))
        .toArray();
  }

  private static boolean areSame(double[] one, double[] other) {
    return one.length == other.length
        && IntStream.range(0, one.length)
            .allMatch(
                i ->
                    one[i] == other[i]
                        || Math.abs(one[i] - other[i])
                            <= SAME * Math.min(Math.abs(one[i]), Math.abs(other[i])));
  }

  private static boolean isPriced(TaskResult result) {
    return result.status() != Status.NOT_CONVERGED && result.cost().value() != null;
  }

  private static double cost(TaskResult result) {
    return requireNonNull(result.cost().value());
  }

  private static double value(Map<String, Double> point, String parameter) {
    return point.getOrDefault(parameter, Double.NaN);
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
