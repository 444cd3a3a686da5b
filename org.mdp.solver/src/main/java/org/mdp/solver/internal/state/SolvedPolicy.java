package org.mdp.solver.internal.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;

/** A task's policy, state by state, with how the shop runs under it from the start. */
public interface SolvedPolicy {
  Shop shop();

  /** What it sees and when it decides; null for everything, at every event. */
  @Nullable Observation observation();

  double cost();

  /** How many the shop has, reached or not. */
  int states();

  /**
   * The decision in any state at which one can fall. The first falls at the start, with nothing
   * broken and every server off that can be. Equal decisions are one object.
   */
  Decision decide(ShopState state);

  /**
   * Whether the decision in a state would have the same effect with another order of the classes.
   */
  boolean dispatchesAlike(ShopState state, List<Integer> order);

  /** A small number that two visited states share exactly when all their servers are alike. */
  int layoutOf(ShopState visited);

  /** Visits the states in the order of the number broken, of all classes together. */
  void forEachState(boolean reachedOnly, Visitor visitor);

  /** Gets each state at which a decision can fall. The state is valid only during the call. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Gets one state.
     *
     * @param reached whether this policy ever decides here, from the start
     * @param rate decisions here per unit of time in the long run; 0 where it only passes through
     */
    void visit(ShopState state, Decision decision, boolean reached, double rate);
  }
}
