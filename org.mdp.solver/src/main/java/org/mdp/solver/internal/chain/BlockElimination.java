package org.mdp.solver.internal.chain;

import org.mdp.solver.internal.run.Workers;

/**
 * Gaussian elimination from the last node down, inside the band of the levels. Pivots are sums of
 * rates, as in the method of Grassmann, Taksar and Heyman, so nothing cancels however stiff the
 * chain is.
 */
final class BlockElimination implements Resolvent {
  /** Up to this mean width of the band, elimination beats iteration. */
  private static final int QUICK_WIDTH = 128;

  private static final long MOST_ENTRIES = 8_000_000;

  private static final double LARGEST_WEIGHT = 1e50;

  /** Above this, weights and pivots have lost nothing to underflow. */
  private static final double IN_RANGE = 1e-180;

  private final Chain chain;

  /** The rate from i to j is band[row[i] + j]. */
  private final double[] band;

  private final int[] row;
  private final double[] pivot;

  BlockElimination(Chain chain, double[] kill, Workers workers) {
    this.chain = chain;
    band = new double[(int) entries(chain)];
    row = new int[chain.size];
    pivot = kill.clone();
    int used = 0;
    int widest = 0;
    for (int level = 0; level < chain.levels; level++) {
      widest = Math.max(widest, width(chain, level));
      for (int node = chain.levelStart[level]; node < chain.levelStart[level + 1]; node++) {
        row[node] = used - lowest(chain, level);
        used += width(chain, level);
        for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
          band[row[node] + chain.target[move]] += chain.rate[move];
        }
      }
    }
    int[] columns = new int[widest];
    double[] shares = new double[widest];
    for (int level = chain.levels - 1; level >= 0; level--) {
      if (widest > QUICK_WIDTH) {
        workers.checkpoint();
      }
      for (int node = chain.levelStart[level + 1] - 1; node >= chain.levelStart[level]; node--) {
        eliminate(node, lowest(chain, level), columns, shares);
      }
    }
  }

  static boolean isQuick(Chain chain) {
    return entries(chain) <= Math.min(MOST_ENTRIES, (long) QUICK_WIDTH * chain.size);
  }

  static boolean isBearable(Chain chain) {
    return entries(chain) <= MOST_ENTRIES;
  }

  private static long entries(Chain chain) {
    long entries = 0;
    for (int level = 0; level < chain.levels; level++) {
      entries +=
          (long) width(chain, level) * (chain.levelStart[level + 1] - chain.levelStart[level]);
    }
    return entries;
  }

  private static int lowest(Chain chain, int level) {
    return chain.levelStart[Math.max(0, level - 1)];
  }

  private static int width(Chain chain, int level) {
    return chain.levelStart[Math.min(chain.levels, level + 2)] - lowest(chain, level);
  }

  /** Sends every move into a node straight on to where the chain goes from there. */
  private void eliminate(int node, int lowest, int[] columns, double[] shares) {
    double kill = pivot[node];
    double exit = kill;
    int count = 0;
    for (int to = lowest, here = row[node]; to < node; to++) {
      double rate = band[here + to];
      if (rate != 0) {
        columns[count] = to;
        shares[count++] = rate;
        exit += rate;
      }
    }
    // A way out that takes a rare run of events can underflow.
    exit = Math.max(exit, Double.MIN_NORMAL);
    pivot[node] = exit;
    for (int i = 0; i < count; i++) {
      shares[i] /= exit;
    }
    double killed = kill / exit;
    for (int from = lowest; from < node; from++) {
      int there = row[from];
      double rate = band[there + node];
      if (rate != 0) {
        pivot[from] += rate * killed;
        for (int i = 0; i < count; i++) {
          band[there + columns[i]] += rate * shares[i];
        }
      }
    }
  }

  @Override
  public boolean solve(double[] r, double[] u, double reduction) {
    int[] levelStart = chain.levelStart;
    for (int level = chain.levels - 1; level >= 0; level--) {
      int end = levelStart[Math.min(chain.levels, level + 2)];
      for (int node = levelStart[level + 1] - 1; node >= levelStart[level]; node--) {
        u[node] = (r[node] + weighted(node, node + 1, end, u)) / pivot[node];
      }
    }
    for (int level = 0; level < chain.levels; level++) {
      int lowest = lowest(chain, level);
      for (int node = levelStart[level]; node < levelStart[level + 1]; node++) {
        u[node] += weighted(node, lowest, node, u) / pivot[node];
      }
    }
    return Double.isFinite(u[0]);
  }

  /** Solves x (diag(kill) - Q) = r. */
  void solveTransposed(double[] r, double[] x) {
    int[] levelStart = chain.levelStart;
    System.arraycopy(r, 0, x, 0, x.length);
    for (int level = chain.levels - 1; level >= 0; level--) {
      for (int node = levelStart[level + 1] - 1; node >= levelStart[level]; node--) {
        spread(node, x[node] / pivot[node], lowest(chain, level), node, x);
      }
    }
    for (int level = 0; level < chain.levels; level++) {
      int end = levelStart[Math.min(chain.levels, level + 2)];
      for (int node = levelStart[level]; node < levelStart[level + 1]; node++) {
        x[node] /= pivot[node];
        spread(node, x[node], node + 1, end, x);
      }
    }
  }

  /** Amounts near underflow are dropped, since processors are very slow on subnormal numbers. */
  private void spread(int node, double amount, int from, int to, double[] x) {
    if (Math.abs(amount) > 1e-300) {
      for (int other = from, here = row[node]; other < to; other++) {
        x[other] += amount * band[here + other];
      }
    }
  }

  private double weighted(int node, int from, int to, double[] x) {
    double sum = 0;
    for (int other = from, here = row[node]; other < to; other++) {
      sum += band[here + other] * x[other];
    }
    return sum;
  }

  /** The stationary distribution of an irreducible chain that is never killed. */
  Stationary stationary() {
    int[] levelStart = chain.levelStart;
    double[] weight = new double[chain.size];
    weight[0] = 1;
    for (int level = 0; level < chain.levels; level++) {
      int first = levelStart[level];
      int end = levelStart[level + 1];
      double scaleBelow = 1;
      for (int node = Math.max(1, first); node < end; node++) {
        double inflow =
            scaleBelow * inflow(node, lowest(chain, level), first, weight)
                + inflow(node, first, node, weight);
        weight[node] = inflow / pivot[node];
        if (weight[node] > LARGEST_WEIGHT) {
          double scale = pivot[node] / inflow;
          scaleBelow *= scale;
          for (int earlier = first; earlier < node; earlier++) {
            weight[earlier] *= scale;
          }
          weight[node] = 1;
        }
      }
      // Level by level, since the probabilities themselves underflow on a long chain.
      LevelWeights.normalise(weight, first, end);
    }
    double[] probability = new LevelWeights(chain, weight, Workers.ALONE).distribution(chain);
    boolean inRange = true;
    for (int node = 0; node < chain.size; node++) {
      inRange &= weight[node] > IN_RANGE && (node == 0 || pivot[node] > IN_RANGE);
    }
    // Each of the steps errs in at most a band's width of rows, by at most as many roundings; and a
    // relative change in one row's rates moves no probability by more than twice as much.
    double error = 16 * Bounds.UNIT_ROUNDOFF * band.length * (double) band.length / chain.size;
    return new Stationary(probability, Double.isFinite(probability[0]), inRange ? error : 1);
  }

  private double inflow(int node, int first, int end, double[] weight) {
    double sum = 0;
    for (int from = first; from < end; from++) {
      sum += weight[from] * band[row[from] + node];
    }
    return sum;
  }
}
