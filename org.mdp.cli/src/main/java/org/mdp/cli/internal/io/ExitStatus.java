package org.mdp.cli.internal.io;

/** How a command ended, from best to worst. */
public enum ExitStatus {
  DONE(0),
  /** Too large, or not converged. */
  UNFINISHED(3),
  INVALID_INPUT(1),
  /** Wrong usage, or a file that cannot be read or written. */
  USAGE(2),
  /** A fault in mdpm itself. The number is EX_SOFTWARE of sysexits.h. */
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
