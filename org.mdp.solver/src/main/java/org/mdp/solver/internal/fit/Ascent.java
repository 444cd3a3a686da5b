package org.mdp.solver.internal.fit;

/** Climbs a smooth function from one start by the BFGS method. It can be paused and resumed. */
final class Ascent {
  private static final double LONGEST_MOVE = 0.5;
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double NO_RISE = 1e-12;
  private static final int BACKTRACKS = 20;

  /** A function whose values are about 1 in size. */
  @FunctionalInterface
  interface Objective {
    /** Returns the value, which is not finite where there is none, and fills in the gradient. */
    double at(double[] point, double[] gradient);
  }

  private final Objective objective;
  private final double[][] inverseCurvature;
  private double[] point;
  private double[] gradient;
  private double value;
  private boolean finished;

  Ascent(Objective objective, double[] start) {
    this.objective = objective;
    point = start;
    gradient = new double[start.length];
    inverseCurvature = new double[start.length][start.length];
    for (int i = 0; i < start.length; i++) {
      inverseCurvature[i][i] = 1;
    }
    value = objective.at(point, gradient);
    if (!Double.isFinite(value + dot(gradient, gradient))) {
      value = Double.NEGATIVE_INFINITY;
      finished = true;
    }
  }

  double value() {
    return value;
  }

  double[] point() {
    return point;
  }

  void climb(int steps) {
    for (int step = 0; step < steps && !finished; step++) {
      finished = !step();
    }
  }

  private boolean step() {
    double[] direction = timesInverseCurvature(gradient);
    double slope = dot(direction, gradient);
    if (!(slope > NO_RISE)) {
      return false;
    }
    double length = Math.min(1, LONGEST_MOVE / Math.sqrt(dot(direction, direction)));
    for (int attempt = 0; attempt < BACKTRACKS; attempt++, length /= 3) {
      double[] next = plus(point, length, direction);
      double[] nextGradient = new double[point.length];
      double nextValue = objective.at(next, nextGradient);
      if (Double.isFinite(nextValue + dot(nextGradient, nextGradient))
          && nextValue > value + SUFFICIENT_RISE * length * slope) {
        learnCurvature(plus(next, -1, point), plus(gradient, -1, nextGradient));
        point = next;
        gradient = nextGradient;
        value = nextValue;
        return true;
      }
    }
    return false;
  }

  private void learnCurvature(double[] move, double[] fall) {
    double curvature = dot(move, fall);
    if (curvature <= 0) {
      return;
    }
    double[] image = timesInverseCurvature(fall);
    double factor = 1 + dot(fall, image) / curvature;
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j < move.length; j++) {
        inverseCurvature[i][j] +=
            (factor * move[i] * move[j] - image[i] * move[j] - move[i] * image[j]) / curvature;
      }
    }
  }

  private double[] timesInverseCurvature(double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(inverseCurvature[i], vector);
    }
    return product;
  }

  private static double[] plus(double[] base, double factor, double[] other) {
    double[] sum = base.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other[i];
    }
    return sum;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
