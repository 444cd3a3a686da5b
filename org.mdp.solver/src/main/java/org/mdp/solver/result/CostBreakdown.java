package org.mdp.solver.result;

/** A policy's cost per unit of time, by kind. */
public record CostBreakdown(
    double lostProduction,
    double waiting,
    double repairing,
    double active,
    double activation,
    double fixed,
    double extra) {

  public CostBreakdown(
      double lostProduction,
      double waiting,
      double repairing,
      double active,
      double activation,
      double fixed) {
    this(lostProduction, waiting, repairing, active, activation, fixed, 0);
  }

  public double total() {
    return lostProduction + waiting + repairing + active + activation + fixed + extra;
  }
}
