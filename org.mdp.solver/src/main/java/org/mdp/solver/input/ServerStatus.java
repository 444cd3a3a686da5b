package org.mdp.solver.input;

import java.util.Locale;

/** What a server is doing, its phase aside. */
public enum ServerStatus {
  OFF,
  IDLE,
  BUSY,
  /** Switched on, and not yet able to work. */
  STARTING;

  /** The word by which a model names it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
