package org.mdp.solver.internal.chain;

import java.util.function.IntConsumer;
import org.mdp.solver.internal.run.Workers;

/** An order for Gauss-Seidel passes that threads can share without changing the result. */
final class GaussSeidel {
  /** A pass carries a change only through one piece, so even a large chain has few of them. */
  private static final int MOST_PIECES = 8;

  private GaussSeidel() {}

  /** Visits every level: the even pieces, then the odd ones, so no two neighbours run at once. */
  static void overLevels(Chain chain, boolean upwards, Workers workers, IntConsumer visit) {
    int[] starts =
        Chain.pieces(chain.levelStart, Math.max(Chain.PIECE_NODES, chain.size / MOST_PIECES));
    for (int round = 0; round < 2; round++) {
      int parity = upwards ? round : 1 - round;
      workers.forEach(
          (starts.length - parity) / 2,
          index -> {
            int first = starts[2 * index + parity];
            int end = starts[2 * index + parity + 1];
            for (int step = 0; step < end - first; step++) {
              visit.accept(upwards ? first + step : end - 1 - step);
            }
          });
    }
  }
}
