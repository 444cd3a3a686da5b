package org.mdp.solver.internal.chain;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.mdp.solver.internal.run.Workers;

/** An order for Gauss-Seidel passes that threads can share without changing the result. */
final class GaussSeidel {
  /** A pass carries a change only through one piece, so even a large chain has few of them. */
  private static final int MOST_PIECES = 8;

  /** The passes of a preconditioner: fewer need more GMRES steps, and more gain nothing. */
  static final int PASSES = 3;

  private GaussSeidel() {}

  static void overLevels(Chain chain, boolean upwards, Workers workers, IntConsumer visit) {
    overLevels(chain, level -> upwards, workers, visit);
  }

  /**
   * Visits every level: the even pieces, then the odd ones, so no two neighbours run at once. A
   * piece visits the levels that are to go upwards in that order, and then the others downwards.
   */
  static void overLevels(Chain chain, IntPredicate upwards, Workers workers, IntConsumer visit) {
    int[] starts =
        Chain.pieces(chain.levelStart, Math.max(Chain.PIECE_NODES, chain.size / MOST_PIECES));
    for (int round = 0; round < 2; round++) {
      int parity = round;
      workers.forEach(
          (starts.length - parity) / 2,
          index -> {
            int first = starts[2 * index + parity];
            int end = starts[2 * index + parity + 1];
            for (int level = first; level < end; level++) {
              if (upwards.test(level)) {
                visit.accept(level);
              }
            }
            for (int level = end - 1; level >= first; level--) {
              if (!upwards.test(level)) {
                visit.accept(level);
              }
            }
          });
    }
  }
}
