package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * The stationary distribution within each level. These weights sum to 1 in every level, so they do
 * not underflow where a level is unlikely; the levels' own masses follow as in a birth-death chain.
 */
final class LevelWeights {
  private static final double SMALLEST = 1e-200;

  private LevelWeights() {}

  /** The mean rates at which each level is left upwards and downwards. */
  @SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
  record Rates(double[] up, double[] down) {}

  /**
   * Rough weights: Gauss-Seidel passes of the balance equations, with equal flows between levels.
   */
  static double[] estimate(Chain chain, int passes, Workers workers) {
    double[] weight = new double[chain.size];
    for (int level = 0; level < chain.levels; level++) {
      normalise(weight, chain.levelStart[level], chain.levelStart[level + 1]);
    }

    double[] inflow = new double[chain.size];
    Rates rates = new Rates(new double[chain.levels], new double[chain.levels]);
    GaussSeidel.overLevels(
        chain, true, workers, level -> measureRates(chain, level, weight, rates));
    for (int pass = 0; pass < passes; pass++) {
      workers.checkpoint();
      GaussSeidel.overLevels(
          chain,
          pass % 2 == 0,
          workers,
          level -> {
            gatherInflow(chain, level, weight, rates, inflow);
            balance(chain, level, weight, inflow);
            measureRates(chain, level, weight, rates);
          });
    }
    return weight;
  }

  /** What flows into each node of a level from its neighbours, and from its own later nodes. */
  private static void gatherInflow(
      Chain chain, int level, double[] weight, Rates rates, double[] inflow) {
    Arrays.fill(inflow, chain.levelStart[level], chain.levelStart[level + 1], 0);
    addInflow(chain, level, level, 1, weight, inflow);
    if (level > 0 && rates.up[level - 1] > 0) {
      addInflow(chain, level - 1, level, rates.down[level] / rates.up[level - 1], weight, inflow);
    }
    if (level + 1 < chain.levels && rates.down[level + 1] > 0) {
      addInflow(chain, level + 1, level, rates.up[level] / rates.down[level + 1], weight, inflow);
    }
  }

  private static void addInflow(
      Chain chain, int from, int into, double scale, double[] weight, double[] inflow) {
    int first = chain.levelStart[into];
    double finite = Math.min(scale, Double.MAX_VALUE);
    for (int node = chain.levelStart[from]; node < chain.levelStart[from + 1]; node++) {
      int end = from == into ? node : chain.levelStart[into + 1];
      double scaled = weight[node] * finite;
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        int to = chain.target[move];
        if (to >= first && to < end) {
          inflow[to] += scaled * chain.rate[move];
        }
      }
    }
  }

  private static void balance(Chain chain, int level, double[] weight, double[] inflow) {
    int first = chain.levelStart[level];
    int end = chain.levelStart[level + 1];
    for (int node = first; node < end; node++) {
      double exit = chain.exitRate(node);
      if (exit > 0) {
        weight[node] = inflow[node] / exit;
      }
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        int to = chain.target[move];
        if (to > node && to < end) {
          inflow[to] += weight[node] * chain.rate[move];
        }
      }
    }
    normalise(weight, first, end);
  }

  private static void measureRates(Chain chain, int level, double[] weight, Rates rates) {
    int first = chain.levelStart[level];
    int end = chain.levelStart[level + 1];
    double up = 0;
    double down = 0;
    for (int node = first; node < end; node++) {
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        int to = chain.target[move];
        if (to >= end) {
          up += weight[node] * chain.rate[move];
        } else if (to < first) {
          down += weight[node] * chain.rate[move];
        }
      }
    }
    rates.up[level] = up;
    rates.down[level] = down;
  }

  /** Scales one level's weights to sum to 1, and keeps each above 0. */
  static void normalise(double[] weight, int first, int end) {
    double sum = sum(weight, first, end);
    for (int node = first; node < end; node++) {
      weight[node] = sum == 0 ? 1.0 / (end - first) : Math.max(SMALLEST, weight[node] / sum);
    }
  }

  static double sum(double[] x, int first, int end) {
    double sum = 0;
    for (int node = first; node < end; node++) {
      sum += x[node];
    }
    return sum;
  }

  static Rates rates(Chain chain, double[] weight) {
    Rates rates = new Rates(new double[chain.levels], new double[chain.levels]);
    for (int level = 0; level < chain.levels; level++) {
      measureRates(chain, level, weight, rates);
    }
    return rates;
  }

  /** The distribution over all nodes of an irreducible chain that has these weights. */
  static double[] distribution(Chain chain, double[] weight) {
    Rates rates = rates(chain, weight);
    // A mass is mantissa * 2^exponent, which neither overflows nor loses digits as a logarithm
    // does.
    double[] mantissa = new double[chain.levels];
    long[] exponent = new long[chain.levels];
    mantissa[0] = 1;
    long largest = 0;
    for (int level = 1; level < chain.levels; level++) {
      double mass = mantissa[level - 1] * (rates.up[level - 1] / rates.down[level]);
      mantissa[level] = Math.scalb(mass, -Math.getExponent(mass));
      exponent[level] = exponent[level - 1] + Math.getExponent(mass);
      largest = Math.max(largest, exponent[level]);
    }
    double total = 0;
    for (int level = 0; level < chain.levels; level++) {
      mantissa[level] =
          Math.scalb(mantissa[level], (int) Math.max(-2_000, exponent[level] - largest));
      total += mantissa[level];
    }
    double[] probability = new double[chain.size];
    for (int level = 0; level < chain.levels; level++) {
      for (int node = chain.levelStart[level]; node < chain.levelStart[level + 1]; node++) {
        probability[node] = weight[node] * (mantissa[level] / total);
      }
    }
    return probability;
  }
}
