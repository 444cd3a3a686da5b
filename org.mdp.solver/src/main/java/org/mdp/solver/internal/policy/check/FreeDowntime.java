package org.mdp.solver.internal.policy.check;

import java.util.Objects;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.internal.state.StateFunctions;

/** Finds machines that are cheapest left broken, for the warnings on a model and on a result. */
public final class FreeDowntime {
  private FreeDowntime() {}

  /**
   * Whether a class costs nothing while it is broken, and a policy can save by not repairing it.
   */
  public static boolean appliesTo(Shop shop, MachineClass machines) {
    return shop.servers().stream()
            .filter(
                server ->
                    server.switchOff() != SwitchOff.NEVER && server.repairOf(machines) != null)
            .anyMatch(server -> !server.costs().equals(new ServerCosts(0, 0, 0)))
        && !hasPrice(shop, machines);
  }

  /**
   * Whether broken machines of a class may cost something. An extra cost counts for every class.
   */
  public static boolean hasPrice(Shop shop, MachineClass machines) {
    return shop.lostProduction(machines) > 0
        || shop.waitingCost(machines) > 0
        || shop.costs().extras().stream().anyMatch(extra -> canRise(shop, extra));
  }

  /** Whether an extra cost can exceed what it is with nothing broken. One on the shelf cannot. */
  private static boolean canRise(Shop shop, Extra extra) {
    Expression paid = Objects.requireNonNullElse(extra.condition(), new Expression.Truth(true));
    double atStart = valueAtStart(shop, paid) == 0 ? 0 : valueAtStart(shop, extra.amount());
    return !MachineCheck.neverExceeds(shop, extra, atStart);
  }

  private static double valueAtStart(Shop shop, Expression expression) {
    return StateFunctions.ofMachines(shop, expression)
        .applyAsDouble(MachineCounts.allWaiting(new int[shop.classes().size()]));
  }
}
