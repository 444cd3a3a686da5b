package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.control.Control;

/** Chooses the best decision in every state, given the relative values of the settings. */
public interface Improvement {
  /** The decisions last chosen. */
  Control control();

  /**
   * A worker for one thread. Given a backlog, it chooses anew there, and writes each state's least
   * activation cost plus value of what follows.
   */
  IntConsumer improver(double[] settingValue, double[] stateValue);

  /** Whether every state may leave its servers as they are, unless nothing would then happen. */
  boolean mayAlwaysKeep();

  /** The states that any allowed decisions can lead to from the start; null for all. */
  @Nullable BitSet liveStates();

  /** Likewise the settings. */
  @Nullable BitSet liveSettings();
}
