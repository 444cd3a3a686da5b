package org.mdp.solver.input;

import java.util.Locale;

/** What a server is doing, its phase aside. */
public enum ServerStatus {
  OFF,
  IDLE,
  BUSY,
  /** Switched on, and not yet able to work. */
  STARTING;

  /** As a model spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
