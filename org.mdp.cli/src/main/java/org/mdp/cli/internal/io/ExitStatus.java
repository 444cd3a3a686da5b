package org.mdp.cli.internal.io;

/** How a command ended, from best to worst. */
public enum ExitStatus {
  DONE(0),
  /** The model was too large, or a task did not converge. */
  UNFINISHED(3),
  INVALID_INPUT(1),
  /** The usage was wrong, or a file could not be read or written. */
  USAGE(2),
  /** The fault lies in mdpm itself. The number is EX_SOFTWARE of sysexits.h. */
  FAULT(70);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  public ExitStatus worse(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
