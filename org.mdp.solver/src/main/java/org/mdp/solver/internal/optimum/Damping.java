package org.mdp.solver.internal.optimum;

import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.process.ShopProcess;

/**
 * The kill rate of a correction. It must be slower than the process forgets its start, or progress
 * is slow; and fast enough that rounding and the iterative solver can cope.
 */
public final class Damping {
  private final double least;
  private final double most;
  private double rate;

  private Damping(double least, double most, double rate) {
    this.least = least;
    this.most = most;
    this.rate = rate;
  }

  public static Damping of(ShopProcess process) {
    Shop shop = process.shop;
    double failures = process.failureRate(0);
    // Generous: the queue's diffusion over all levels, the last machine's life and the repairs.
    double memory = (double) process.levels * process.levels / (failures + failures / shop.load());
    memory += 1 / shop.failureRate();
    for (Server server : shop.servers()) {
      memory += server.repair().mean() + server.repair().standardDeviation();
    }
    double fastest = process.largestExitRate();
    double least = 1e-13 * fastest;
    return new Damping(least, 1e-3 * fastest, Math.max(least, 1e-4 / memory));
  }

  public Damping copy() {
    return new Damping(least, most, rate);
  }

  public double rate() {
    return rate;
  }

  /** Tightens when the solver has stalled, and eases off when it keeps the bounds apart. */
  void adapt(Correction last, double width) {
    if (!last.solved) {
      rate = Math.min(most, rate * 1e3);
    } else if (last.leftByDamping > 0.1 * width) {
      rate = Math.max(least, rate / 10);
    }
  }
}
