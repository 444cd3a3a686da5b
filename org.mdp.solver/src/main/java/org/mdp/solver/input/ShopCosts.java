package org.mdp.solver.input;

/**
 * What the shop costs per unit of time, apart from its servers.
 *
 * @param lostProduction for each machine missing from the line
 * @param waiting for each broken machine, in the queue or in repair
 * @param fixed whatever the state
 */
public record ShopCosts(double lostProduction, double waiting, double fixed) {
  public ShopCosts {
    Checks.cost("lostProduction", lostProduction);
    Checks.cost("waiting", waiting);
    Checks.cost("fixed", fixed);
  }
}
