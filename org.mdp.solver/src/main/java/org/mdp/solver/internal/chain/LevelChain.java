package org.mdp.solver.internal.chain;

import java.util.function.IntToDoubleFunction;

/** The birth-death chain of the levels, each as its weights average it, factorised for solving. */
final class LevelChain {
  private final LevelWeights.Rates rates;
  private final double[] pivot;

  /** For diag(kill) - Q, with a kill rate for each level. */
  LevelChain(LevelWeights.Rates rates, IntToDoubleFunction kill) {
    this.rates = rates;
    pivot = new double[rates.up().length];
    double killedAbove = 0;
    for (int level = pivot.length - 1; level >= 0; level--) {
      double killing = kill.applyAsDouble(level) + rates.up()[level] * killedAbove;
      pivot[level] = killing + rates.down()[level];
      killedAbove = killing / pivot[level];
    }
  }

  /** Replaces a right-hand side by the solution of x (diag(kill) - Q) = r. */
  void solveTransposed(double[] x) {
    for (int level = x.length - 1; level > 0; level--) {
      x[level - 1] += rates.down()[level] / pivot[level] * x[level];
    }
    double below = 0;
    for (int level = 0; level < x.length; level++) {
      x[level] = (x[level] + below) / pivot[level];
      below = rates.up()[level] * x[level];
    }
  }
}
