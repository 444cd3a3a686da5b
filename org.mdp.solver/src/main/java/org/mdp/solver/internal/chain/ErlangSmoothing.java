package org.mdp.solver.internal.chain;

import java.util.function.IntToDoubleFunction;

/**
 * Recovers a function at a fixed time from its means at Erlang times. Time is counted in stages of
 * mean 1. After j stages, t^k has the mean j (j + 1) ... (j + k - 1). So the means are interpolated
 * by a polynomial in j, and each such product is replaced by its power of the time.
 */
final class ErlangSmoothing {
  private static final int POINTS = 15;

  /** Between points, in standard deviations of the Erlang time. Less would amplify rounding. */
  private static final double SPACING = 0.5;

  private ErlangSmoothing() {}

  /** A value, with the size of the last terms of its series as an estimate of its error. */
  record Estimate(double value, double error) {}

  /** The number of stages up to which the means are read for a time. */
  static int stagesFor(double time) {
    return first(time) + (POINTS - 1) * spacing(time);
  }

  static Estimate undo(IntToDoubleFunction meanAfter, double time) {
    int spacing = spacing(time);
    int middle = first(time) + POINTS / 2 * spacing;
    int[] points = new int[POINTS];
    double[] differences = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      points[i] = middle + (i % 2 == 0 ? -i / 2 : (i + 1) / 2) * spacing;
      differences[i] = meanAfter.applyAsDouble(points[i]);
    }
    // Newton's basis polynomial, as the means of the powers of (t - time).
    double[] basis = new double[POINTS + 1];
    basis[0] = 1;
    double value = 0;
    double error = 0;
    for (int order = 0; order < POINTS; order++) {
      double term = differences[order] * basis[0];
      value += term;
      error += order >= POINTS - 2 ? Math.abs(term) : 0;
      for (int i = POINTS - 1; i > order; i--) {
        differences[i] =
            (differences[i] - differences[i - 1]) / (points[i] - points[i - order - 1]);
      }
      basis = timesStagesLess(basis, points[order], time);
    }
    return new Estimate(value, error);
  }

  /** Multiplying the means of f by (j - point) gives the means of (t - point) f - t f'. */
  private static double[] timesStagesLess(double[] powers, int point, double time) {
    double[] product = new double[powers.length];
    for (int k = 0; k < powers.length - 1; k++) {
      product[k + 1] += powers[k];
      product[k] += (time - point - k) * powers[k] - time * (k + 1) * powers[k + 1];
    }
    return product;
  }

  private static int spacing(double time) {
    return Math.max(1, (int) Math.round(SPACING * Math.sqrt(time)));
  }

  /** The first stages are passed over, since the fastest changes have not died down in them. */
  private static int first(double time) {
    return Math.max((int) Math.ceil(time / 2), (int) Math.round(time) - POINTS / 2 * spacing(time));
  }
}
