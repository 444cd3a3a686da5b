package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * An approximate solve: the birth-death chain of the levels carries the error that is spread along
 * the queue, then a Gauss-Seidel sweep up and one down take what is local.
 */
final class TwoLevelPreconditioner {
  private static final int WEIGHT_SWEEPS = 4;

  private final Chain chain;
  private final Workers workers;
  private final double[] weight;
  private final LevelWeights.Rates rates;
  private final double[] levelPivot;
  private final double[] levelValue;
  private final double[] inverseDiagonal;

  TwoLevelPreconditioner(Chain chain, double[] kill, double[] weight, Workers workers) {
    this.chain = chain;
    this.workers = workers;
    this.weight = weight;
    rates = LevelWeights.rates(chain, weight);
    levelPivot = new double[chain.levels];
    levelValue = new double[chain.levels];
    double killedAbove = 0;
    for (int level = chain.levels - 1; level >= 0; level--) {
      double killing = mean(level, kill) + rates.up()[level] * killedAbove;
      levelPivot[level] = killing + rates.down()[level];
      killedAbove = killing / levelPivot[level];
    }
    inverseDiagonal = new double[chain.size];
    Arrays.setAll(inverseDiagonal, node -> 1 / (kill[node] + chain.exitRate(node)));
  }

  static double[] roughWeights(Chain chain, Workers workers) {
    return LevelWeights.estimate(chain, WEIGHT_SWEEPS, workers);
  }

  void apply(double[] r, double[] u) {
    solveLevels(r);
    for (int level = 0; level < chain.levels; level++) {
      Arrays.fill(u, chain.levelStart[level], chain.levelStart[level + 1], levelValue[level]);
    }
    Sweeps.overLevels(chain, true, workers, level -> relax(level, r, u));
    Sweeps.overLevels(chain, false, workers, level -> relax(level, r, u));
  }

  private void solveLevels(double[] r) {
    double above = 0;
    for (int level = chain.levels - 1; level >= 0; level--) {
      above = (mean(level, r) + rates.up()[level] * above) / levelPivot[level];
      levelValue[level] = above;
    }
    for (int level = 1; level < chain.levels; level++) {
      levelValue[level] += rates.down()[level] / levelPivot[level] * levelValue[level - 1];
    }
  }

  private double mean(int level, double[] x) {
    double sum = 0;
    for (int node = chain.levelStart[level], end = chain.levelStart[level + 1];
        node < end;
        node++) {
      sum += weight[node] * x[node];
    }
    return sum;
  }

  /** Always from the level's last node down: phases run forwards, so that solves them at once. */
  private void relax(int level, double[] r, double[] u) {
    int[] moveStart = chain.moveStart;
    int[] target = chain.target;
    double[] rate = chain.rate;
    int first = chain.levelStart[level];
    for (int node = chain.levelStart[level + 1] - 1; node >= first; node--) {
      double sum = r[node];
      for (int move = moveStart[node], end = moveStart[node + 1]; move < end; move++) {
        sum += rate[move] * u[target[move]];
      }
      u[node] = sum * inverseDiagonal[node];
    }
  }
}
