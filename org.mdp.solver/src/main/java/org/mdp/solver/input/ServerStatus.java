package org.mdp.solver.input;

import java.util.Locale;

/** What a server is doing, its phase aside. */
public enum ServerStatus {
  OFF,
  IDLE,
  BUSY;

  /** As a model spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
