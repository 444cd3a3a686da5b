package org.mdp.solver.internal.run;

/** A task that would not fit in memory. The message says what would make it fit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooLargeException(String message) {
    super(message);
  }
}
