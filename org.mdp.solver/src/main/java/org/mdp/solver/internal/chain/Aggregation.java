package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.mdp.solver.internal.run.Workers;

/**
 * The coarse part of a two-level preconditioner: the chain of the aggregates, each as its weights
 * average it, factorised for solving. It carries the error that is spread along the queues, which
 * Gauss-Seidel passes would take long to remove.
 */
final class Aggregation {
  private final Chain chain;
  private final LevelWeights weights;
  private final Workers workers;

  // The runs are those of the coarse chain.
  private final int[] runStart;

  private final int[] runAggregate;
  private final int[] firstRunOfPiece;
  private final double[] runShare;
  private final double[] runSum;

  // By aggregate.
  private final double[] right;
  private final double[] solution;

  private final BlockElimination coarse;

  /** For diag(kill) - Q. The weights matter only relative to others of their aggregate. */
  Aggregation(Chain chain, double[] kill, LevelWeights weights, Workers workers) {
    this.chain = chain;
    this.weights = weights;
    this.workers = workers;
    CoarseChain aggregated = CoarseChain.of(chain, weights, workers);
    runStart = aggregated.runStart();
    runAggregate = aggregated.runAggregate();
    runShare = aggregated.runShare();
    runSum = new double[runAggregate.length];
    firstRunOfPiece = new int[chain.pieces() + 1];
    Arrays.setAll(firstRunOfPiece, piece -> Arrays.binarySearch(runStart, chain.firstNode(piece)));
    right = new double[aggregated.chain().size];
    solution = new double[right.length];
    sum(kill, true, right);
    coarse = new BlockElimination(aggregated.chain(), right, workers);
  }

  /** Writes the u that is constant in each aggregate and solves the equations on average. */
  void solve(double[] r, double[] u) {
    sum(r, true, right);
    coarse.solve(right, solution, 0);
    forEachRun(
        run -> Arrays.fill(u, runStart[run], runStart[run + 1], solution[runAggregate[run]]));
  }

  /**
   * The same for the balance equations, with x in proportion to the weights. A surplus that does
   * not sum to 0 is rounding error, which a small kill rate would magnify, so it is taken out at a
   * likely node.
   */
  void solveBalance(double[] surplus, int likelyNode, double[] x) {
    sum(surplus, false, right);
    int run = Arrays.binarySearch(runStart, likelyNode);
    right[runAggregate[run >= 0 ? run : -run - 2]] -= LevelWeights.sum(right, 0, right.length);
    coarse.solveTransposed(right, solution);
    forEachRun(
        each ->
            weights.spread(
                solution[runAggregate[each]] * runShare[each],
                runStart[each],
                runStart[each + 1],
                x));
  }

  /** By aggregate: the sum of x, or its weighted mean. */
  private void sum(double[] x, boolean weighted, double[] sums) {
    forEachRun(
        run ->
            runSum[run] =
                weighted
                    ? runShare[run] * weightedSum(x, runStart[run], runStart[run + 1])
                    : LevelWeights.sum(x, runStart[run], runStart[run + 1]));
    Arrays.fill(sums, 0);
    for (int run = 0; run < runSum.length; run++) {
      sums[runAggregate[run]] += runSum[run];
    }
  }

  private double weightedSum(double[] x, int first, int end) {
    double sum = 0;
    for (int node = first; node < end; node++) {
      sum += weights.weight[node] * x[node];
    }
    return sum;
  }

  private void forEachRun(IntConsumer visit) {
    workers.forEach(
        chain.pieces(),
        piece -> {
          for (int run = firstRunOfPiece[piece]; run < firstRunOfPiece[piece + 1]; run++) {
            visit.accept(run);
          }
        });
  }
}
