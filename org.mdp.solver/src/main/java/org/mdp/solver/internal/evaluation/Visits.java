package org.mdp.solver.internal.evaluation;

import java.util.BitSet;

/** The states at which a policy decides, from the start. */
public final class Visits {
  private final BitSet reached;
  private final double[] rates;

  Visits(BitSet reached, double[] rates) {
    this.reached = reached;
    this.rates = rates;
  }

  public boolean reached(int state) {
    return reached.get(state);
  }

  /** Decisions per unit of time in the long run. */
  public double rate(int state) {
    return rates[state];
  }
}
