package org.mdp.solver.internal.simulation;

/** What happened in a stretch of time: integrals over it, and counts. Arrays go by server. */
final class Totals {
  long events;
  double time;
  double broken;
  double waiting;
  double missing;
  double spares;
  double fullLine;
  double repairs;

  /** From failure to return, summed over the repairs that ended. */
  double timeToReturn;

  final double[] busy;
  final double[] on;
  final double[] activations;
  final double[] repairsBy;

  Totals(int servers) {
    busy = new double[servers];
    on = new double[servers];
    activations = new double[servers];
    repairsBy = new double[servers];
  }
}
