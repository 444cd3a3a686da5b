package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/** x (damping - Q) = r: the transpose of {@link ValueEquations}, roughly solved in the same way. */
final class BalanceEquations implements Equations {
  private final Chain incoming;
  private final Workers workers;
  private final double[] weight;
  private final LevelChain levels;
  private final double[] levelMass;
  private final double[] diagonal;

  BalanceEquations(Chain chain, double damping, double[] weight, Workers workers) {
    this.workers = workers;
    this.weight = weight;
    incoming = chain.transposed();
    levels = new LevelChain(LevelWeights.rates(chain, weight), level -> damping);
    levelMass = new double[chain.levels];
    diagonal = new double[chain.size];
    Arrays.setAll(diagonal, node -> damping + chain.exitRate(node));
  }

  double inflow(int node, double[] x) {
    return incoming.weighted(node, x);
  }

  @Override
  public void multiply(double[] x, double[] result, int first, int end) {
    for (int node = first; node < end; node++) {
      result[node] = diagonal[node] * x[node] - inflow(node, x);
    }
  }

  @Override
  public void approximate(double[] r, double[] x) {
    int[] levelStart = incoming.levelStart;
    Arrays.setAll(
        levelMass, level -> LevelWeights.sum(r, levelStart[level], levelStart[level + 1]));
    levels.solveTransposed(levelMass);
    for (int level = 0; level < levelMass.length; level++) {
      for (int node = levelStart[level]; node < levelStart[level + 1]; node++) {
        x[node] = levelMass[level] * weight[node];
      }
    }
    Sweeps.overLevels(incoming, true, workers, level -> relax(level, r, x));
    Sweeps.overLevels(incoming, false, workers, level -> relax(level, r, x));
  }

  private void relax(int level, double[] r, double[] x) {
    int end = incoming.levelStart[level + 1];
    for (int node = incoming.levelStart[level]; node < end; node++) {
      x[node] = (r[node] + inflow(node, x)) / diagonal[node];
    }
  }
}
