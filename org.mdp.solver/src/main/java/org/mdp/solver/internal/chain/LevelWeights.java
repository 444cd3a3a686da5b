package org.mdp.solver.internal.chain;

import org.mdp.solver.internal.run.Workers;

/**
 * The stationary distribution within each level. These weights sum to 1 in every level, so they do
 * not underflow where a level is unlikely; the levels' own masses follow as in a birth-death chain.
 */
final class LevelWeights {
  static final double SMALLEST = 1e-200;

  /** By node. */
  final double[] weight;

  final Rates rates;

  /** The mean rates at which each level is left upwards and downwards. */
  @SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
  record Rates(double[] up, double[] down) {}

  LevelWeights(double[] weight, Rates rates) {
    this.weight = weight;
    this.rates = rates;
  }

  /** Takes weights as they are. */
  LevelWeights(Chain chain, double[] weight, Workers workers) {
    this(weight, new Rates(new double[chain.levels], new double[chain.levels]));
    chain.forEachLevel(workers, level -> measureRates(chain, level, weight, rates));
  }

  /** Whether the chain leaves a level downwards more often than upwards. */
  boolean falls(int level) {
    return rates.down[level] > rates.up[level];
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

  /** The distribution over all nodes of an irreducible chain that has these weights. */
  double[] distribution(Chain chain) {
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
      spread(
          mantissa[level] / total,
          chain.levelStart[level],
          chain.levelStart[level + 1],
          probability);
    }
    return probability;
  }

  /** Writes a multiple of the weights of some nodes. */
  void spread(double factor, int first, int end, double[] x) {
    for (int node = first; node < end; node++) {
      x[node] = factor * weight[node];
    }
  }
}
