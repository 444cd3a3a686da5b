package org.mdp.solver.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a model asks: a point for each combination of its sweeps, the first sweep varying
 * slowest, or one point where it has none.
 *
 * @param fingerprint of the model and its logs, apart from params and sweeps; null if unknown
 */
public record Study(
    String model, List<String> swept, List<Point> points, @Nullable String fingerprint) {
  public Study {
    swept = List.copyOf(swept);
    points = ComputedList.copyOf(points);
    Checks.count("the number of sweep points", points.size(), 1, Limits.SWEEP_POINTS);
  }

  public Study(String model, List<String> swept, List<Point> points) {
    this(model, swept, points, null);
  }

  public Study withFingerprint(@Nullable String other) {
    return new Study(model, swept, points, other);
  }

  /**
   * The same study with each input changed by a function, which is called whenever a point is asked
   * for.
   */
  public Study withInputs(UnaryOperator<SolverInput> change) {
    List<Point> changed =
        ComputedList.mapping(
            points,
            point -> point instanceof Ready ready ? new Ready(change.apply(ready.input())) : point);
    return new Study(model, swept, changed, fingerprint);
  }

  /** The inputs of the points that have no error. */
  public Stream<SolverInput> inputs() {
    return points.stream().filter(Ready.class::isInstance).map(point -> ((Ready) point).input());
  }

  public static Study of(SolverInput input) {
    return new Study(input.model(), input.swept(), List.of(new Ready(input)));
  }

  /** One value of every param. */
  public sealed interface Point {
    Map<String, Double> parameters();
  }

  /** A point that can be solved. */
  public record Ready(SolverInput input) implements Point {
    @Override
    public Map<String, Double> parameters() {
      return input.parameters();
    }
  }

  /** A point at which the model has an error. */
  public record Invalid(Map<String, Double> parameters, String message) implements Point {
    public Invalid {
      parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
  }
}
