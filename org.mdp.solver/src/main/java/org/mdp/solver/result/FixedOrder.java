package org.mdp.solver.result;

import java.util.List;

/**
 * The best order of the classes for a supervisor who never changes it.
 *
 * @param classes their names, the first served first
 * @param cost of a policy that keeps this order; the result's own cost if its policy does
 * @param proved whether no policy of any fixed order costs less; otherwise it is the best found
 */
public record FixedOrder(List<String> classes, double cost, boolean proved) {
  public FixedOrder {
    classes = List.copyOf(classes);
  }
}
