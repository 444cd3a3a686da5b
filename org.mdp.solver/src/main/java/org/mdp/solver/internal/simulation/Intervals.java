package org.mdp.solver.internal.simulation;

import java.util.List;
import org.mdp.solver.result.Simulation.Estimate;

/** Confidence intervals from independent runs. */
final class Intervals {
  private Intervals() {}

  /**
   * Student's interval for a ratio of totals. It is widened by as many rare episodes as could have
   * gone unseen (the rule of three, at this risk). Without that, what happened never or seldom
   * would seem to be known exactly.
   *
   * @param risk the chance that the interval misses
   */
  static Estimate estimate(Quantity quantity, List<Totals> runs, double risk) {
    double amount = runs.stream().mapToDouble(quantity.amount()).sum();
    double per = runs.stream().mapToDouble(quantity.per()).sum();
    double mean = amount / per;
    double[] residuals =
        runs.stream()
            .mapToDouble(
                run ->
                    quantity.amount().applyAsDouble(run) - mean * quantity.per().applyAsDouble(run))
            .toArray();
    double spread = student(runs.size() - 1, risk) * standardError(residuals) * runs.size();
    double unseen = -StrictMath.log(risk) * quantity.episode();
    return new Estimate(quantity.name(), quantity.computed(), mean, (spread + unseen) / per);
  }

  /** How many standard errors a quantity moved between two stretches of the same runs. */
  static double drift(Quantity quantity, List<Totals> earlier, List<Totals> later) {
    double[] changes = new double[later.size()];
    double sum = 0;
    double size = 0;
    for (int run = 0; run < changes.length; run++) {
      changes[run] = ratio(quantity, later.get(run)) - ratio(quantity, earlier.get(run));
      sum += changes[run];
      size += ratio(quantity, later.get(run));
    }
    // A constant figure differs by rounding alone.
    return Math.abs(sum) <= 1e-9 * size
        ? 0
        : Math.abs(sum) / changes.length / standardError(changes);
  }

  /**
   * Slightly more than the two-sided quantile of Student's t. It bounds the normal tail by its
   * density over z, and converts by z = sqrt((n - 1/2) ln(1 + t^2 / n)), which understates z.
   */
  static double student(int degrees, double risk) {
    double z = 3;
    for (int step = 0; step < 20; step++) {
      z = Math.sqrt(-2 * StrictMath.log(risk / 2 * z * Math.sqrt(2 * Math.PI)));
    }
    return Math.sqrt(degrees * StrictMath.expm1(z * z / (degrees - 0.5)));
  }

  private static double ratio(Quantity quantity, Totals totals) {
    return quantity.amount().applyAsDouble(totals) / quantity.per().applyAsDouble(totals);
  }

  private static double standardError(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1) / values.length);
  }
}
