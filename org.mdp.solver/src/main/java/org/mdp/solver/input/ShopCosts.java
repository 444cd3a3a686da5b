package org.mdp.solver.input;

import java.util.List;

/**
 * What the shop costs per unit of time, apart from its servers.
 *
 * @param lostProduction for each machine missing from the line
 * @param waiting for each broken machine, in the queue or in repair
 * @param fixed whatever the state
 */
public record ShopCosts(double lostProduction, double waiting, double fixed, List<Extra> extras) {
  public ShopCosts {
    extras = List.copyOf(extras);
    Checks.cost("lostProduction", lostProduction);
    Checks.cost("waiting", waiting);
    Checks.cost("fixed", fixed);
  }

  public ShopCosts(double lostProduction, double waiting, double fixed) {
    this(lostProduction, waiting, fixed, List.of());
  }
}
