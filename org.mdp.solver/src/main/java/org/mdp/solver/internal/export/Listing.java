package org.mdp.solver.internal.export;

import java.util.List;
import java.util.SortedMap;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;

/** A process in continuous time whose states are worked out one at a time, as they are written. */
public interface Listing {
  Shop shop();

  int states();

  long choices();

  int start();

  /** The returned state is valid only until the next call. */
  ShopState state(int number);

  List<Choice> choicesOf(int number);

  /**
   * One way to go on from a state.
   *
   * @param cost per unit of time, with activations spread over the stay
   * @param rates by the state that they lead to
   */
  record Choice(String name, double cost, SortedMap<Integer, Double> rates) {}
}
