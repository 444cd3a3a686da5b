package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.run.Workers;

/** Chooses the best decision in every state, given the relative values of the settings. */
public interface Improvement {
  /** The decisions last chosen. */
  Control control();

  /** Chooses anew, and writes each state's least activation cost plus value of what follows. */
  void improve(double[] settingValue, double[] stateValue, Workers workers);

  /** The states that any allowed decisions can lead to from the start; null for all. */
  @Nullable BitSet liveStates();

  /** Likewise the settings. */
  @Nullable BitSet liveSettings();
}
