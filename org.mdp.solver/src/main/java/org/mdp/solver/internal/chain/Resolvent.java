package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.Optional;
import org.mdp.solver.internal.run.Workers;

/**
 * Solves (diag(kill) - Q) u = r for the generator Q of a chain: u is what accrues at the rates r
 * until the chain is killed. A small, even kill rate turns the singular equations of average cost
 * into regular ones, however many closed classes the chain has.
 */
public interface Resolvent {
  /** Writes u, and says whether the residual fell to the given share of r. */
  boolean solve(double[] r, double[] u, double reduction);

  /** Elimination where the levels are small, else iteration. */
  static Resolvent of(Chain chain, double[] kill, Workers workers) {
    return BlockElimination.isQuick(chain)
        ? new BlockElimination(chain, kill, workers)
        : new Gmres(chain, kill, workers);
  }

  /** Elimination, where its time and memory are bearable. */
  static Optional<Resolvent> exact(Chain chain, double[] kill, Workers workers) {
    return BlockElimination.isBearable(chain)
        ? Optional.of(new BlockElimination(chain, kill, workers))
        : Optional.empty();
  }

  /** The same kill rate at every node. */
  static double[] evenly(Chain chain, double rate) {
    double[] kill = new double[chain.size];
    Arrays.fill(kill, rate);
    return kill;
  }
}
