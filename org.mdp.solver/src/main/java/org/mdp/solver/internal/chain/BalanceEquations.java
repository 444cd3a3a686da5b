package org.mdp.solver.internal.chain;

import org.mdp.solver.internal.run.Workers;

/**
 * x (diag(kill) - Q) = r: the transpose of {@link ValueEquations}, roughly solved in the same way.
 */
final class BalanceEquations implements Equations {
  private final Chain incoming;
  private final Workers workers;
  private final LevelWeights weights;
  private final Aggregation aggregation;
  private final double[] diagonal;
  private final int likelyNode;

  /** The likely node is one near which the chain spends its time. */
  BalanceEquations(
      Chain chain, double[] kill, LevelWeights weights, int likelyNode, Workers workers) {
    this.workers = workers;
    this.weights = weights;
    this.likelyNode = likelyNode;
    incoming = chain.transposed(workers);
    aggregation = new Aggregation(chain, kill, weights, workers);
    diagonal = new double[chain.size];
    chain.forEachPiece(
        workers,
        (first, end) -> {
          for (int node = first; node < end; node++) {
            diagonal[node] = kill[node] + chain.exitRate(node);
          }
        });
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
    // Probability moves with the chain's drift, and so do the passes.
    for (int pass = 0; pass < GaussSeidel.PASSES; pass++) {
      GaussSeidel.overLevels(
          incoming, level -> !weights.falls(level), workers, level -> relax(level, r, x));
    }
  }

  private void relax(int level, double[] r, double[] x) {
    int end = incoming.levelStart[level + 1];
    for (int node = incoming.levelStart[level]; node < end; node++) {
      x[node] = (r[node] + inflow(node, x)) / diagonal[node];
    }
  }
}
