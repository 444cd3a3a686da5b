package org.mdp.solver.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a model asks: a point for each combination of its sweeps, the first sweep varying
 * slowest, or one point where it has none.
 */
public record Study(String model, List<String> swept, List<Point> points) {
  public Study {
    swept = List.copyOf(swept);
    points = List.copyOf(points);
    Checks.count("the number of sweep points", points.size(), 1, Limits.SWEEP_POINTS);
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
