package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * (diag(kill) - Q) u = r. In the rough solution, the chain of the levels carries the error that is
 * spread along the queue; then a Gauss-Seidel sweep up and one down take what is local.
 */
final class ValueEquations implements Equations {
  private static final int WEIGHT_SWEEPS = 2;

  private final Chain chain;
  private final double[] kill;
  private final Workers workers;
  private final double[] weight;
  private final LevelChain levels;
  private final double[] levelValue;
  private final double[] inverseDiagonal;

  ValueEquations(Chain chain, double[] kill, Workers workers) {
    this.chain = chain;
    this.kill = kill;
    this.workers = workers;
    weight = LevelWeights.estimate(chain, WEIGHT_SWEEPS, workers);
    levels = new LevelChain(LevelWeights.rates(chain, weight), level -> mean(level, kill));
    levelValue = new double[chain.levels];
    inverseDiagonal = new double[chain.size];
    Arrays.setAll(inverseDiagonal, node -> 1 / (kill[node] + chain.exitRate(node)));
  }

  @Override
  public void multiply(double[] x, double[] result, int first, int end) {
    for (int node = first; node < end; node++) {
      result[node] = kill[node] * x[node] - chain.drift(node, x);
    }
  }

  @Override
  public void approximate(double[] r, double[] u) {
    Arrays.setAll(levelValue, level -> mean(level, r));
    levels.solve(levelValue);
    for (int level = 0; level < chain.levels; level++) {
      Arrays.fill(u, chain.levelStart[level], chain.levelStart[level + 1], levelValue[level]);
    }
    Sweeps.overLevels(chain, true, workers, level -> relax(level, r, u));
    Sweeps.overLevels(chain, false, workers, level -> relax(level, r, u));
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
    int first = chain.levelStart[level];
    for (int node = chain.levelStart[level + 1] - 1; node >= first; node--) {
      u[node] = (r[node] + chain.weighted(node, u)) * inverseDiagonal[node];
    }
  }
}
