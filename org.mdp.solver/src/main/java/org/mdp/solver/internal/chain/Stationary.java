package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * The stationary distribution of an irreducible chain.
 *
 * <p>Large chains use Newton's method on the logarithms of the probabilities. Its linear equations
 * are those of the chain reversed in time, so they take the same solver as relative values do, and
 * every probability comes out to the same relative accuracy, however small it is.
 *
 * @param converged whether every node's inflow equals its outflow to ten digits
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
public record Stationary(double[] probability, boolean converged) {
  private static final double IMBALANCE = 1e-10;
  private static final int FIRST_SWEEPS = 8;
  private static final int MOST_STEPS = 40;

  /** The kill rate that makes the equations regular, as a share of the largest exit rate. */
  private static final double DAMPING = 1e-11;

  /** The most that one step changes the logarithm of a weight. */
  private static final double LONGEST_STEP = 10;

  public static Stationary of(Chain chain, Workers workers) {
    if (BlockElimination.isQuick(chain)) {
      return byElimination(chain, workers);
    }
    Stationary iterated = byNewton(chain, workers);
    return iterated.converged || !BlockElimination.isBearable(chain)
        ? iterated
        : byElimination(chain, workers);
  }

  static Stationary byElimination(Chain chain, Workers workers) {
    double[] probability =
        new BlockElimination(chain, new double[chain.size], workers).stationary();
    return new Stationary(probability, Double.isFinite(probability[0]));
  }

  static Stationary byNewton(Chain chain, Workers workers) {
    double[] weight = LevelWeights.estimate(chain, FIRST_SWEEPS, workers);
    Chain transposed = chain.transposed();
    Chain reversed = transposed.withRates(new double[transposed.rate.length]);
    double[] kill = Resolvent.evenly(chain, DAMPING * chain.largestExitRate());
    double[] mirrored = new double[chain.size];
    double[] surplus = new double[chain.size];
    double[] step = new double[chain.size];
    double imbalance = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_STEPS; round++) {
      Arrays.setAll(mirrored, node -> weight[chain.size - 1 - node]);
      imbalance = reverse(chain, weight, transposed, reversed, surplus);
      if (!(imbalance > IMBALANCE)) {
        break;
      }
      double reduction = Math.max(0.01 * IMBALANCE / imbalance, Math.min(0.01, imbalance));
      new Gmres(reversed, kill, mirrored, workers).solve(surplus, step, reduction);
      apply(chain, step, weight);
      if (imbalance > 0.01) {
        LevelWeights.smooth(chain, weight, 2, workers);
      }
    }
    return new Stationary(LevelWeights.distribution(chain, weight), imbalance <= IMBALANCE);
  }

  /**
   * Sets the rates of the reversed chain, and each node's inflow less its outflow, per unit of its
   * own probability. Returns the largest such surplus, as a share of the outflow.
   */
  private static double reverse(
      Chain chain, double[] weight, Chain transposed, Chain reversed, double[] surplus) {
    LevelWeights.Rates rates = LevelWeights.rates(chain, weight);
    int last = chain.size - 1;
    double worst = 0;
    for (int level = 0; level < chain.levels; level++) {
      int first = chain.levelStart[level];
      int end = chain.levelStart[level + 1];
      double massBelow = level == 0 ? 0 : rates.down()[level] / rates.up()[level - 1];
      double massAbove =
          level + 1 == chain.levels ? 0 : rates.up()[level] / rates.down()[level + 1];
      for (int node = first; node < end; node++) {
        double inflow = 0;
        int stop = transposed.moveStart[last - node + 1];
        for (int move = transposed.moveStart[last - node]; move < stop; move++) {
          int from = last - transposed.target[move];
          double mass = from < first ? massBelow : from < end ? 1 : massAbove;
          reversed.rate[move] = transposed.rate[move] * mass * (weight[from] / weight[node]);
          inflow += reversed.rate[move];
        }
        double exit = chain.exitRate(node);
        surplus[last - node] = inflow - exit;
        worst = Math.max(worst, Math.abs(inflow - exit) / exit);
      }
    }
    return worst;
  }

  private static void apply(Chain chain, double[] step, double[] weight) {
    int last = chain.size - 1;
    for (int level = 0; level < chain.levels; level++) {
      int first = chain.levelStart[level];
      int end = chain.levelStart[level + 1];
      double mean = 0;
      for (int node = first; node < end; node++) {
        mean += weight[node] * (step[last - node] - step[last - first]);
      }
      for (int node = first; node < end; node++) {
        double change = step[last - node] - step[last - first] - mean;
        weight[node] *= StrictMath.exp(Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, change)));
      }
      LevelWeights.normalise(weight, first, end);
    }
  }
}
