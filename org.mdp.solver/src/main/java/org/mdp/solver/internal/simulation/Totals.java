package org.mdp.solver.internal.simulation;

import java.util.Arrays;
import org.mdp.solver.input.Shop;

/** What happened in a stretch of time: integrals over it, and counts. */
final class Totals {
  long events;
  double time;
  double extraCost;

  /** The totals of each class, and last of the whole line. */
  final OfMachines[] machines;

  final OfServer[] servers;

  /** The totals of one class of machines, or of all. */
  static final class OfMachines {
    double broken;
    double waiting;
    double working;
    double missing;
    double spares;
    double fullLine;
    double down;
    double outages;
    double repairs;
    double failures;
    double failuresLeftWaiting;
    double lineFailures;
    double failuresWithSpare;
  }

  /** The totals of all members of a server together. */
  static final class OfServer {
    double busy;
    double on;
    double activations;
    double repairs;
    double abandoned;
  }

  Totals(Shop shop) {
    machines = new OfMachines[shop.classes().size() + 1];
    servers = new OfServer[shop.servers().size()];
    Arrays.setAll(machines, part -> new OfMachines());
    Arrays.setAll(servers, server -> new OfServer());
  }

  double time() {
    return time;
  }

  OfMachines line() {
    return machines[machines.length - 1];
  }
}
