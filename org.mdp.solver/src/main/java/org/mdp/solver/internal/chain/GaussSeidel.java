package org.mdp.solver.internal.chain;

import java.util.function.IntConsumer;
import org.mdp.solver.internal.run.Workers;

/** An order for Gauss-Seidel passes that threads can share without changing the result. */
final class GaussSeidel {
  private GaussSeidel() {}

  /** Visits every level: the even pieces, then the odd ones, so no two neighbours run at once. */
  static void overLevels(Chain chain, boolean upwards, Workers workers, IntConsumer visit) {
    for (int round = 0; round < 2; round++) {
      int parity = upwards ? round : 1 - round;
      workers.forEach(
          (chain.pieces() + 1 - parity) / 2,
          index -> {
            int first = chain.pieceStart[2 * index + parity];
            int end = chain.pieceStart[2 * index + parity + 1];
            for (int step = 0; step < end - first; step++) {
              visit.accept(upwards ? first + step : end - 1 - step);
            }
          });
    }
  }
}
