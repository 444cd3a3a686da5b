package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * Finds rough {@link LevelWeights} by Gauss-Seidel passes of the balance equations. Each level
 * takes in from a neighbour as much as it gives to it, which is true of the stationary
 * distribution.
 */
final class WeightEstimate {
  private final Chain chain;
  private final double[] weight;
  private final LevelWeights.Rates rates;

  // By node: what flows into it from the level below, from the one above, and from its own.
  private final double[] fromBelow;
  private final double[] fromAbove;
  private final double[] fromWithin;

  /** By level: the sum of its weights when they made those flows. */
  private final double[] total;

  private WeightEstimate(Chain chain) {
    this.chain = chain;
    weight = new double[chain.size];
    rates = new LevelWeights.Rates(new double[chain.levels], new double[chain.levels]);
    fromBelow = new double[chain.size];
    fromAbove = new double[chain.size];
    fromWithin = new double[chain.size];
    total = new double[chain.levels];
  }

  static LevelWeights of(Chain chain, int passes, Workers workers) {
    WeightEstimate estimate = new WeightEstimate(chain);
    GaussSeidel.overLevels(chain, true, workers, level -> estimate.visit(level, false));
    for (int pass = 0; pass < passes; pass++) {
      workers.checkpoint();
      GaussSeidel.overLevels(chain, pass % 2 == 0, workers, level -> estimate.visit(level, true));
    }
    return new LevelWeights(estimate.weight, estimate.rates);
  }

  /** Balances each node of a level, or else gives all one weight, and passes their flows on. */
  private void visit(int level, boolean balances) {
    int first = chain.levelStart[level];
    int end = chain.levelStart[level + 1];
    int below = Math.max(0, level - 1);
    int above = Math.min(chain.levels - 1, level + 1);
    double shareBelow = ratio(rates.down()[level], rates.up()[below] * total[below]);
    double shareAbove = ratio(rates.up()[level], rates.down()[above] * total[above]);
    Arrays.fill(fromAbove, chain.levelStart[below], first, 0);
    Arrays.fill(fromBelow, end, chain.levelStart[above + 1], 0);
    double sum = 0;
    for (int node = first; node < end; node++) {
      double exit = balances ? chain.exitRate(node) : 0;
      double inflow =
          shareBelow * fromBelow[node] + shareAbove * fromAbove[node] + fromWithin[node];
      double own = exit > 0 ? inflow / exit : 1.0 / (end - first);
      weight[node] = own > LevelWeights.SMALLEST ? own : LevelWeights.SMALLEST;
      sum += weight[node];
      fromWithin[node] = 0;
      passOn(node, first, end);
    }
    for (int node = first; node < end; node++) {
      weight[node] /= sum;
      fromWithin[node] /= sum;
    }
    total[level] = sum;
    rates.down()[level] = LevelWeights.sum(fromAbove, chain.levelStart[below], first) / sum;
    rates.up()[level] = LevelWeights.sum(fromBelow, end, chain.levelStart[above + 1]) / sum;
  }

  private void passOn(int node, int first, int end) {
    double own = weight[node];
    for (int move = chain.moveStart[node], last = chain.moveStart[node + 1]; move < last; move++) {
      int to = chain.target[move];
      double[] inflow = to >= end ? fromBelow : to < first ? fromAbove : fromWithin;
      inflow[to] += own * chain.rate[move];
    }
  }

  private static double ratio(double given, double taken) {
    return taken > 0 ? Math.min(given / taken, Double.MAX_VALUE) : 0;
  }
}
