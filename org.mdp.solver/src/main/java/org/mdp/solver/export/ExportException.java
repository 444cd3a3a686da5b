package org.mdp.solver.export;

import org.mdp.solver.result.Failure;

/** An export that was refused before any of it was written. The message says what would help. */
public final class ExportException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Failure.Kind kind;

  public ExportException(Failure.Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Failure.Kind kind() {
    return kind;
  }
}
