package org.mdp.solver.input;

/**
 * What one server costs.
 *
 * @param repairing per unit of time while it is busy
 * @param activation each time that it is switched on
 * @param active per unit of time while it is on, busy or idle
 */
public record ServerCosts(double repairing, double activation, double active) {
  public ServerCosts {
    Checks.cost("repairing", repairing);
    Checks.cost("activation", activation);
    Checks.cost("active", active);
  }
}
