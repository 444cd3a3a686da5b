package org.mdp.solver.result;

/** How far a result can be trusted. */
public enum Status {
  /** The bounds are within the tolerance, or within the rounding error of the model's numbers. */
  OPTIMAL("optimal"),
  /** A search stopped with a gap between the bounds. */
  BOUNDED("bounded"),
  /** Hordijk-Loeve ended. The lower bound is the cost with full information. */
  LOCAL("local"),
  /** The policy was given, and the bounds hold its cost. */
  EVALUATED("evaluated"),
  /** A limit or a cancellation came first. Only the bounds are proved. */
  NOT_CONVERGED("notConverged");

  private final String word;

  Status(String word) {
    this.word = word;
  }

  /** The word by which results name it. */
  public String word() {
    return word;
  }
}
