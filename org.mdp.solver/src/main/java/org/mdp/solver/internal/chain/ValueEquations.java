package org.mdp.solver.internal.chain;

import org.mdp.solver.internal.run.Workers;

/**
 * (diag(kill) - Q) u = r. In the rough solution, the chain of the aggregates carries the error that
 * is spread along the queues; then Gauss-Seidel passes take what is local.
 */
final class ValueEquations implements Equations {
  private static final int WEIGHT_PASSES = 2;

  private final Chain chain;
  private final double[] kill;
  private final Workers workers;
  private final LevelWeights weights;
  private final Aggregation aggregation;
  private final double[] inverseDiagonal;

  ValueEquations(Chain chain, double[] kill, Workers workers) {
    this.chain = chain;
    this.kill = kill;
    this.workers = workers;
    weights = WeightEstimate.of(chain, WEIGHT_PASSES, workers);
    aggregation = new Aggregation(chain, kill, weights, workers);
    inverseDiagonal = new double[chain.size];
    chain.forEachPiece(
        workers,
        (first, end) -> {
          for (int node = first; node < end; node++) {
            inverseDiagonal[node] = 1 / (kill[node] + chain.exitRate(node));
          }
        });
  }

  @Override
  public void multiply(double[] x, double[] result, int first, int end) {
    for (int node = first; node < end; node++) {
      result[node] = kill[node] * x[node] - chain.drift(node, x);
    }
  }

  @Override
  public void approximate(double[] r, double[] u) {
    aggregation.solve(r, u);
    // A value follows from those that the chain moves to, so the passes go against its drift.
    for (int pass = 0; pass < GaussSeidel.PASSES; pass++) {
      GaussSeidel.overLevels(chain, weights::falls, workers, level -> relax(level, r, u));
    }
  }

  /** Always from the level's last node down: phases run forwards, so that solves them at once. */
  private void relax(int level, double[] r, double[] u) {
    int first = chain.levelStart[level];
    for (int node = chain.levelStart[level + 1] - 1; node >= first; node--) {
      u[node] = (r[node] + chain.weighted(node, u)) * inverseDiagonal[node];
    }
  }
}
