package org.mdp.solver.internal.run;

/** Unwinds a kernel when its run is to stop. The caller keeps the bounds that it had. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoppedException() {
    super("stopped", null, false, false);
  }
}
