package org.mdp.solver.internal.fit;

/**
 * Unconstrained coordinates for Coxian times whose rates fall from a limit; every Coxian time has
 * such a form. Each rate is the one before times exp(-x²) and each probability is cos² y, so that
 * equal rates and certain continuation, where optima often lie, are ordinary points. Rates are
 * counted from a floor, which they never reach.
 */
record Coordinates(int count, double rateLimit, double rateFloor) {
  /** On an edge the gradient vanishes, so starts are kept this far inside. */
  private static final double MARGIN = 0.05;

  Phases phasesAt(double[] point) {
    Phases phases = new Phases(count);
    double rate = rateLimit;
    for (int i = 0; i < count; i++) {
      rate *= Math.exp(-point[i] * point[i]);
      phases.rates[i] = rateFloor + rate;
      if (i + 1 < count) {
        double cosine = Math.cos(point[count + i]);
        phases.continuation[i] = cosine * cosine;
      }
    }
    return phases;
  }

  /** A point near a time; a rate above the one before it is lowered. */
  double[] near(Phases phases) {
    double[] point = new double[2 * count - 1];
    double before = rateLimit;
    for (int i = 0; i < count; i++) {
      double rate = Math.min(before, Math.max(phases.rates[i] - rateFloor, rateFloor / 10));
      point[i] = Math.max(MARGIN, Math.sqrt(Math.log(before / rate)));
      before = rate;
      if (i + 1 < count) {
        double angle = Math.acos(Math.sqrt(phases.continuation[i]));
        point[count + i] = Math.max(MARGIN, Math.min(Math.PI / 2 - MARGIN, angle));
      }
    }
    return point;
  }

  /** The log-likelihood for each observation, as a function of these coordinates. */
  Ascent.Objective objective(GridLikelihood likelihood, int observations) {
    return (point, gradient) -> {
      Phases phases = phasesAt(point);
      Phases derivatives = new Phases(count);
      double value = likelihood.at(phases, rateLimit, derivatives);
      double byLaterLogRates = 0;
      for (int i = count - 1; i >= 0; i--) {
        byLaterLogRates += derivatives.rates[i] * (phases.rates[i] - rateFloor);
        gradient[i] = -2 * point[i] * byLaterLogRates / observations;
        if (i + 1 < count) {
          gradient[count + i] =
              -Math.sin(2 * point[count + i]) * derivatives.continuation[i] / observations;
        }
      }
      return value / observations;
    };
  }
}
