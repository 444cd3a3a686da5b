package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * Proves bounds on the average cost of an irreducible chain. Adding Q u to the costs leaves their
 * average as it is, whatever u is; so it adds what levels them, until their extremes are close.
 */
final class GainBounds {
  private static final int MOST_ROUNDS = 12;
  private static final double DAMPING = 1e-11;
  private static final double REDUCTION = 1e-4;

  private final Chain chain;
  private final double[] cost;

  /** By node: the rounding error that its cost has gathered. */
  private final double[] error;

  private GainBounds(Chain chain, double[] cost) {
    this.chain = chain;
    this.cost = cost.clone();
    error = new double[cost.length];
    Arrays.setAll(error, node -> operations(node) * Bounds.UNIT_ROUNDOFF * Math.abs(cost[node]));
  }

  static Bounds of(Chain chain, double[] cost, double tolerance, Workers workers) {
    return new GainBounds(chain, cost).narrow(tolerance, workers);
  }

  private Bounds narrow(double tolerance, Workers workers) {
    Bounds best = extremes();
    if (best.within(tolerance) || best.withinRounding()) {
      return best;
    }
    double[] kill = Resolvent.evenly(chain, DAMPING * chain.largestExitRate());
    Resolvent resolvent = Resolvent.of(chain, kill, workers);
    double[] right = new double[chain.size];
    double[] step = new double[chain.size];
    double gain = best.lower();
    for (int round = 0;
        round < MOST_ROUNDS && !best.within(tolerance) && !best.withinRounding();
        round++) {
      double guess = gain;
      Arrays.setAll(right, node -> cost[node] - guess);
      if (!resolvent.solve(right, step, REDUCTION) && resolvent instanceof Gmres) {
        resolvent = Resolvent.exact(chain, kill, workers).orElse(resolvent);
      }
      gain += kill[0] * step[0];
      level(step);
      Bounds bounds = extremes();
      best = bounds.width() < best.width() ? bounds : best;
    }
    return best;
  }

  private void level(double[] step) {
    for (int node = 0; node < chain.size; node++) {
      double size = Math.abs(cost[node]);
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        size += chain.rate[move] * Math.abs(step[chain.target[move]] - step[node]);
      }
      cost[node] += chain.drift(node, step);
      error[node] += operations(node) * Bounds.UNIT_ROUNDOFF * size;
    }
  }

  private int operations(int node) {
    return chain.moveStart[node + 1] - chain.moveStart[node] + 8;
  }

  private Bounds extremes() {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double rounding = 0;
    for (int node = 0; node < chain.size; node++) {
      lower = Math.min(lower, cost[node] - error[node]);
      upper = Math.max(upper, cost[node] + error[node]);
      rounding = Math.max(rounding, 2 * error[node]);
    }
    return new Bounds(lower, upper, rounding);
  }
}
