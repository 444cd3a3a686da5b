package org.mdp.dsl.internal.generator.prism;

import com.google.common.collect.Lists;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.result.Failure;

/** All the actions of a shop's process, made one at a time since there may be many. */
final class PrismActions extends AbstractList<PrismAction> {
  /** Assignments in all commands together: some hundred megabytes, more than PRISM can parse. */
  private static final double MOST_ASSIGNMENTS = 5e6;

  private final PrismShop shop;
  private final int[] orders;
  private final List<List<ServerDecision>> decisions;

  /** Throws an {@link ExportException} where they are too many. */
  PrismActions(PrismShop shop) {
    this.shop = shop;
    orders = Orders.distinct(shop.shop);
    requireRoom();
    decisions =
        Lists.cartesianProduct(shop.servers.stream().map(ServerDecision::optionsOf).toList());
  }

  @Override
  public int size() {
    return decisions.size() * orders.length;
  }

  @Override
  public PrismAction get(int number) {
    List<Integer> order = Orders.list(orders[number % orders.length], shop.classes());
    return new PrismAction(shop, number, decisions.get(number / orders.length), order);
  }

  private void requireRoom() {
    double actions = orders.length;
    double events = shop.classes();
    for (PrismServer server : shop.servers) {
      actions *= ServerDecision.countOptions(server);
      events += server.modes.stream().mapToInt(mode -> mode.moves().size()).sum();
    }
    if (actions * events * shop.valuation(null).size() > MOST_ASSIGNMENTS) {
      throw new ExportException(
          Failure.Kind.TOO_LARGE,
          "this shop has "
              + (actions < 1e15 ? String.format(Locale.ROOT, "%,.0f", actions) : "over 10^15")
              + " ways to staff its servers and order its classes, too many commands for a PRISM"
              + " model; use fewer servers or classes, or fewer phases in a group");
    }
  }
}
