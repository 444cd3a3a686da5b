package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.mdp.solver.internal.run.Workers;

/**
 * x (diag(kill) - Q) = r: the transpose of {@link ValueEquations}, roughly solved in the same way.
 */
final class BalanceEquations implements Equations {
  private final Chain incoming;
  private final Workers workers;
  private final Aggregation aggregation;
  private final double[] diagonal;
  private final int likelyNode;

  /** The likely node is one near which the chain spends its time. */
  BalanceEquations(Chain chain, double[] kill, double[] weight, int likelyNode, Workers workers) {
    this.workers = workers;
    this.likelyNode = likelyNode;
    incoming = chain.transposed();
    aggregation = new Aggregation(chain, kill, weight, workers);
    diagonal = new double[chain.size];
    Arrays.setAll(diagonal, node -> kill[node] + chain.exitRate(node));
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
    aggregation.solveBalance(r, likelyNode, x);
    GaussSeidel.overLevels(incoming, true, workers, level -> relax(level, r, x));
    GaussSeidel.overLevels(incoming, false, workers, level -> relax(level, r, x));
  }

  private void relax(int level, double[] r, double[] x) {
    int end = incoming.levelStart[level + 1];
    for (int node = incoming.levelStart[level]; node < end; node++) {
      x[node] = (r[node] + inflow(node, x)) / diagonal[node];
    }
  }
}
