package org.mdp.solver.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to expect from the start up to a given time.
 *
 * @param reliability the chance of never being down
 * @param downtime the expected time down
 * @param cost the expected cost
 * @param curve the reliability at earlier times, in order
 */
public record HorizonMeasures(
    double time, double reliability, double downtime, double cost, List<Point> curve) {

  public HorizonMeasures {
    curve = List.copyOf(curve);
  }

  /** The chance of never being down up to a time. */
  public record Point(double time, double reliability) {}

  @Nullable Double figure(String key) {
    return switch (key) {
      case "reliability" -> reliability;
      case "downtime" -> downtime;
      case "cost" -> cost;
      default -> null;
    };
  }
}
