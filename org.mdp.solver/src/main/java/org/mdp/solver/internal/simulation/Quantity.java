package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;

/**
 * A computed figure, and how a simulation measures it: as one total over another.
 *
 * @param episode what one rare episode, such as a run on the spares, may add to the amount
 */
record Quantity(
    String name,
    double computed,
    ToDoubleFunction<Totals> amount,
    ToDoubleFunction<Totals> per,
    double episode) {

  /** An episode is taken to last for so many of the longest repairs. */
  private static final double REPAIRS_IN_AN_EPISODE = 10;

  /** The cost first, then the mean number broken, then the rest. */
  static List<Quantity> of(Shop shop, CostBreakdown costs, Measures measures) {
    Totals episode = episode(shop);
    List<Quantity> all = new ArrayList<>();
    Adder perTime =
        (name, computed, amount) ->
            all.add(
                new Quantity(name, computed, amount, t -> t.time, amount.applyAsDouble(episode)));
    perTime.add("cost", costs.total(), t -> costs(shop, t).total());
    perTime.add("meanBroken", measures.meanBroken(), t -> t.broken);
    perTime.add("meanWaiting", measures.meanWaiting(), t -> t.waiting);
    perTime.add("meanMissing", measures.meanMissing(), t -> t.missing);
    perTime.add("meanSpares", measures.meanSpares(), t -> t.spares);
    perTime.add("fullLineProbability", measures.fullLineProbability(), t -> t.fullLine);
    perTime.add("repairRate", measures.repairRate(), t -> t.repairs);
    Double toReturn = measures.meanTimeToReturn();
    if (toReturn != null) {
      all.add(
          new Quantity(
              "meanTimeToReturn", toReturn, t -> t.timeToReturn, t -> t.repairs, episode.broken));
    }
    for (int position = 0; position < shop.servers().size(); position++) {
      int i = position;
      String name = shop.servers().get(i).name();
      int members = shop.servers().get(i).count();
      ServerMeasures server = Objects.requireNonNull(measures.servers().get(name));
      perTime.add(name + ".utilisation", server.utilisation(), t -> t.busy[i] / members);
      perTime.add(name + ".onShare", server.onShare(), t -> t.on[i] / members);
      perTime.add(name + ".activationRate", server.activationRate(), t -> t.activations[i]);
      perTime.add(name + ".repairRate", server.repairRate(), t -> t.repairsBy[i]);
    }
    return all;
  }

  private interface Adder {
    void add(String name, double computed, ToDoubleFunction<Totals> amount);
  }

  /** The costs run up in a stretch of time. */
  private static CostBreakdown costs(Shop shop, Totals totals) {
    double repairing = 0;
    double active = 0;
    double activation = 0;
    for (int server = 0; server < shop.servers().size(); server++) {
      ServerCosts prices = shop.servers().get(server).costs();
      repairing += prices.repairing() * totals.busy[server];
      active += prices.active() * totals.on[server];
      activation += prices.activation() * totals.activations[server];
    }
    ShopCosts prices = shop.costs();
    return new CostBreakdown(
        prices.lostProduction() * totals.missing,
        prices.waiting() * totals.broken,
        repairing,
        active,
        activation,
        prices.fixed() * totals.time);
  }

  /**
   * An episode in which one more machine is down, and one more member of every server is at work.
   */
  private static Totals episode(Shop shop) {
    double longestRepair = 0;
    for (Server server : shop.servers()) {
      List<Double> rates = server.repair().rates().subList(0, server.repair().reachablePhases());
      longestRepair = Math.max(longestRepair, rates.stream().mapToDouble(rate -> 1 / rate).sum());
    }
    double length = REPAIRS_IN_AN_EPISODE * longestRepair;
    Totals episode = new Totals(shop.servers().size());
    episode.broken = length;
    episode.waiting = length;
    episode.missing = length;
    episode.spares = length;
    episode.fullLine = length;
    episode.repairs = REPAIRS_IN_AN_EPISODE;
    for (int server = 0; server < shop.servers().size(); server++) {
      episode.busy[server] = length;
      // A server left on may stay so until the next failure.
      episode.on[server] = length + 1 / (shop.machines() * shop.failureRate());
      episode.activations[server] = REPAIRS_IN_AN_EPISODE;
      episode.repairsBy[server] = REPAIRS_IN_AN_EPISODE;
    }
    return episode;
  }
}
