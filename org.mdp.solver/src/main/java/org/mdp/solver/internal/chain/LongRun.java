package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.run.Workers;

/**
 * Where a chain spends its time in the long run from a given start, whatever its closed classes.
 */
public final class LongRun {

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
      Stationary stationary = Stationary.of(chain.restrictedTo(nodes, workers), workers);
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

  /** Proves bounds on {@link #average}, if it can from relative values and so independently. */
  public Bounds bounds(double[] cost, double tolerance, Workers workers) {
    double lower = 0;
    double upper = 0;
    Bounds all = Bounds.EMPTY;
    for (int index = 0; index < classes.size(); index++) {
      int[] nodes = classes.get(index);
      double[] own = Arrays.stream(nodes).mapToDouble(node -> cost[node]).toArray();
      Bounds gain = gain(chain.restrictedTo(nodes, workers), own, tolerance, workers);
      lower += absorption.probability()[index] * gain.lower();
      upper += absorption.probability()[index] * gain.upper();
      all = all.union(gain);
    }
    double slack = classes.size() * absorption.error() * all.width();
    return new Bounds(all.clamp(lower - slack), all.clamp(upper + slack), all.rounding());
  }

  /**
   * Where a chain changes between two regimes once in an aeon, relative values are beyond doubles.
   * The error bound of elimination does not depend on that.
   */
  private static Bounds gain(Chain chain, double[] cost, double tolerance, Workers workers) {
    Bounds levelled = GainBounds.of(chain, cost, tolerance, workers);
    if (levelled.within(tolerance) || !BlockElimination.isBearable(chain)) {
      return levelled;
    }
    Stationary exact = Stationary.byElimination(chain, workers);
    double mean = 0;
    double error = 0;
    for (int node = 0; node < cost.length; node++) {
      mean += exact.probability()[node] * cost[node];
      error += exact.probability()[node] * Math.abs(cost[node]) * exact.relativeError();
    }
    boolean narrower = exact.relativeError() < 1 && 2 * error < levelled.width();
    return narrower ? new Bounds(mean - error, mean + error, 2 * error) : levelled;
  }
}
