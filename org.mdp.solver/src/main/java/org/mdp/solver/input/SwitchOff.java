package org.mdp.solver.input;

/** When a decision can switch a server off. */
public enum SwitchOff {
  /** The model does not say. It acts as {@link #ANYTIME}, and results warn where that misleads. */
  UNSTATED,
  /** A repair under way is dropped, and the next attempt draws a fresh time. */
  ANYTIME,
  /** "Off" has no effect on a busy member. */
  AFTER_REPAIR,
  /** It is on and idle from the start, and pays no activation. */
  NEVER;

  public boolean dropsRepairs() {
    return this == UNSTATED || this == ANYTIME;
  }
}
