package org.mdp.solver.internal.control;

import org.mdp.solver.internal.process.Choices;
import org.mdp.solver.internal.state.Decision;

/** A decision for every state. States are numbered within their backlog. */
public interface Control {
  Partition partition();

  /** False if every decision has one outcome. */
  boolean canBeRandom();

  /** How many outcomes the decision has: 1, unless a group switches members off at random. */
  int outcomes(int backlog, int state);

  /** One of the backlog's {@link Choices}. */
  int choice(int backlog, int state, int outcome);

  /** The setting that the choice leads to, numbered within the backlog. */
  int setting(int backlog, int state, int outcome);

  double probability(int backlog, int state, int outcome);

  double activationCost(int backlog, int state);

  /** A number that, with the state's layout, settles {@link #decision}. */
  long decisionKey(int backlog, int state);

  /** The decision in the shop's own terms. */
  Decision decision(int backlog, int state);

  /** The control that switches as this one does, and always serves the classes in one order. */
  Control withOrder(int order);
}
