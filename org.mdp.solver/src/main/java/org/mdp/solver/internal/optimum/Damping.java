package org.mdp.solver.internal.optimum;

import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServiceTime;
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
    double failures = process.machinery.largestFailureRate();
    // The time in which the process forgets its start is estimated generously: the queue's
    // diffusion over all levels, the last machine's life, the repairs and the set-ups.
    int levels = process.backlogs.levels;
    double memory = (double) levels * levels / (failures + failures / shop.load());
    memory +=
        1 / shop.classes().stream().mapToDouble(MachineClass::failureRate).min().orElseThrow();
    for (Server server : shop.servers()) {
      memory +=
          server.repairs().stream().mapToDouble(repair -> span(repair.time())).max().orElseThrow();
      memory += server.setup() == null ? 0 : span(server.setup());
    }
    double fastest = process.largestExitRate();
    double least = 1e-13 * fastest;
    return new Damping(least, 1e-3 * fastest, Math.max(least, 1e-4 / memory));
  }

  private static double span(ServiceTime time) {
    return time.coxian().mean() + time.coxian().standardDeviation();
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
