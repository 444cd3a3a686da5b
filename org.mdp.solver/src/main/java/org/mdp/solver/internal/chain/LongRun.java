package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.run.Workers;

/**
 * Where a chain spends its time in the long run from a given start, whatever its closed classes.
 */
public final class LongRun {
  private static final int MOST_REFINEMENTS = 12;
  private static final double DAMPING = 1e-11;

  private final Chain chain;
  private final List<int[]> classes;
  private final Absorption absorption;
  private final double[] probability;
  private final boolean converged;

  public LongRun(Chain chain, int start, Workers workers) {
    this.chain = chain;
    classes = ClosedClasses.of(chain);
    absorption = Absorption.of(chain, start, classes, workers);
    probability = new double[chain.size];
    boolean balanced = true;
    for (int index = 0; index < classes.size(); index++) {
      int[] nodes = classes.get(index);
      Stationary stationary = Stationary.of(chain.restrictedTo(nodes), workers);
      balanced &= stationary.converged();
      for (int i = 0; i < nodes.length; i++) {
        probability[nodes[i]] = absorption.probability()[index] * stationary.probability()[i];
      }
    }
    converged = balanced && absorption.error() < 1e-8;
  }

  public double probability(int node) {
    return probability[node];
  }

  /** Whether the probabilities can be trusted. */
  public boolean converged() {
    return converged;
  }

  public double average(double[] cost) {
    double sum = 0;
    for (int node = 0; node < cost.length; node++) {
      sum += probability[node] * cost[node];
    }
    return sum;
  }

  /** Proves bounds on {@link #average} from relative values, without the probabilities. */
  public Bounds bounds(double[] cost, double tolerance, Workers workers) {
    double lower = 0;
    double upper = 0;
    Bounds all = Bounds.EMPTY;
    for (int index = 0; index < classes.size(); index++) {
      int[] nodes = classes.get(index);
      double[] own = Arrays.stream(nodes).mapToDouble(node -> cost[node]).toArray();
      Bounds gain = gain(chain.restrictedTo(nodes), own, tolerance, workers);
      lower += absorption.probability()[index] * gain.lower();
      upper += absorption.probability()[index] * gain.upper();
      all = all.union(gain);
    }
    double slack = classes.size() * absorption.error() * all.width();
    return new Bounds(all.clamp(lower - slack), all.clamp(upper + slack), all.rounding());
  }

  private static Bounds gain(Chain chain, double[] cost, double tolerance, Workers workers) {
    double[] value = new double[chain.size];
    double[] residual = new double[chain.size];
    double[] step = new double[chain.size];
    double[] kill = Resolvent.evenly(chain, DAMPING * chain.largestExitRate());
    Bounds best = sweep(chain, cost, value, residual);
    Resolvent resolvent = Resolvent.of(chain, kill, workers);
    double centre = best.middle();
    for (int round = 0; round < MOST_REFINEMENTS && !best.within(tolerance); round++) {
      for (int node = 0; node < chain.size; node++) {
        residual[node] -= centre;
      }
      if (!resolvent.solve(residual, step, 1e-4) && resolvent instanceof Gmres) {
        resolvent = Resolvent.exact(chain, kill, workers).orElse(resolvent);
      }
      Arrays.setAll(value, node -> value[node] + (step[node] - step[0]));
      Bounds bounds = sweep(chain, cost, value, residual);
      centre = bounds.middle();
      if (bounds.width() < best.width()) {
        best = bounds;
      } else if (best.withinRounding()) {
        break;
      }
    }
    return best;
  }

  /** Whatever the values are, the average cost lies between the extremes of cost + Q value. */
  private static Bounds sweep(Chain chain, double[] cost, double[] value, double[] residual) {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double rounding = 0;
    for (int node = 0; node < chain.size; node++) {
      residual[node] = cost[node] + chain.drift(node, value);
      double size = Math.abs(cost[node]);
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        size += chain.rate[move] * Math.abs(value[chain.target[move]] - value[node]);
      }
      int operations = chain.moveStart[node + 1] - chain.moveStart[node] + 8;
      double error =
          Bounds.UNIT_ROUNDOFF
              * (operations * size + 2 * chain.exitRate(node) * Math.abs(value[node]));
      lower = Math.min(lower, residual[node] - error);
      upper = Math.max(upper, residual[node] + error);
      rounding = Math.max(rounding, 2 * error);
    }
    return new Bounds(lower, upper, rounding);
  }
}
