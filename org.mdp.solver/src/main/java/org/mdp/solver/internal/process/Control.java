package org.mdp.solver.internal.process;

/** A decision for every state. States are numbered within their level. */
public interface Control {
  Sight sight();

  /** How many outcomes the decision has: 1, unless a group stops repairs at random. */
  int outcomes(int level, int state);

  /** The layout that an outcome leaves, before dispatch. */
  int layout(int level, int state, int outcome);

  double probability(int level, int state, int outcome);

  double activationCost(int level, int state);
}
