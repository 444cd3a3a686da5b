package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.simulation.Totals.OfMachines;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;

/** The figures of a result that a simulation can check. */
final class Quantities {
  /** An episode is taken to last for so many of the longest repairs. */
  private static final double REPAIRS_IN_AN_EPISODE = 10;

  private final Shop shop;
  private final Measures measures;
  private final Totals episode;

  Quantities(Scenario scenario, Measures measures) {
    shop = scenario.shop;
    this.measures = measures;
    episode = episode(scenario);
  }

  /** The long-run figures: the cost first, then the mean number broken, then the rest. */
  List<Quantity> longRun(double cost) {
    List<Quantity> all = new ArrayList<>(List.of(quantity("cost", cost, this::cost, Totals::time)));
    addMachines(all, shop.classes().size());
    for (int part = 0; part < namedClasses(); part++) {
      addMachines(all, part);
    }
    for (int position = 0; position < shop.servers().size(); position++) {
      int i = position;
      Server server = shop.servers().get(i);
      String name = server.name();
      add(all, name + ".utilisation", t -> t.servers[i].busy / server.count(), Totals::time);
      add(all, name + ".onShare", t -> t.servers[i].on / server.count(), Totals::time);
      add(all, name + ".activationRate", t -> t.servers[i].activations, Totals::time);
      add(all, name + ".repairRate", t -> t.servers[i].repairs, Totals::time);
      if (server.switchOff().dropsRepairs()) {
        add(all, name + ".abandonRate", t -> t.servers[i].abandoned, Totals::time);
      }
    }
    return all;
  }

  /** The figures of a horizon, for runs that last as long as it. */
  List<Quantity> upTo(HorizonMeasures horizon) {
    return List.of(
        new Quantity(
            "horizon.reliability",
            horizon.reliability(),
            t -> t.line().outages == 0 ? 1 : 0,
            run -> 1,
            1),
        quantity("horizon.downtime", horizon.downtime(), t -> t.line().down, run -> 1),
        quantity("horizon.cost", horizon.cost(), this::cost, run -> 1));
  }

  /**
   * The mean time until a class or the line is down, for runs that end then; empty if it was not
   * computed.
   */
  List<Quantity> untilDown(int part) {
    String name = prefix(part) + "meanTimeToDown";
    Double mean = measures.figure(name);
    // Such times are as skewed as exponential ones, so the interval is widened by a few unseen
    // runs.
    return mean == null
        ? List.of()
        : List.of(new Quantity(name, mean, Totals::time, run -> 1, mean));
  }

  /** How many classes have figures of their own that differ from the line's. */
  int namedClasses() {
    return shop.classes().size() > 1 || shop.down() != null ? measures.classes().size() : 0;
  }

  private String prefix(int part) {
    return part < shop.classes().size() ? shop.classes().get(part).name() + "." : "";
  }

  /**
   * Adds the figures of a class or the line. The waits and the times to return follow from the
   * queues by Little's law.
   */
  private void addMachines(List<Quantity> all, int part) {
    int size = part < shop.classes().size() ? shop.classes().get(part).machines() : shop.machines();
    record Ratio(String key, ToDoubleFunction<OfMachines> amount, ToDoubleFunction<Totals> per) {}
    for (Ratio ratio :
        List.of(
            new Ratio("meanBroken", m -> m.broken, Totals::time),
            new Ratio("meanWaiting", m -> m.waiting, Totals::time),
            new Ratio("meanMissing", m -> m.missing, Totals::time),
            new Ratio("meanSpares", m -> m.spares, Totals::time),
            new Ratio("fullLineProbability", m -> m.fullLine, Totals::time),
            new Ratio("repairRate", m -> m.repairs, Totals::time),
            new Ratio("meanTimeToReturn", m -> m.broken, t -> t.machines[part].repairs),
            new Ratio("availability", m -> m.working / size, Totals::time),
            new Ratio("downShare", m -> m.down, Totals::time),
            new Ratio("outageRate", m -> m.outages, Totals::time),
            new Ratio("meanWait", m -> m.waiting, t -> t.machines[part].failures),
            new Ratio(
                "waitProbability", m -> m.failuresLeftWaiting, t -> t.machines[part].failures),
            new Ratio("fillRate", m -> m.failuresWithSpare, t -> t.machines[part].lineFailures))) {
      add(
          all,
          prefix(part) + ratio.key,
          t -> ratio.amount.applyAsDouble(t.machines[part]),
          ratio.per);
    }
  }

  private void add(
      List<Quantity> all,
      String name,
      ToDoubleFunction<Totals> amount,
      ToDoubleFunction<Totals> per) {
    Double computed = measures.figure(name);
    if (computed != null) {
      all.add(quantity(name, computed, amount, per));
    }
  }

  private Quantity quantity(
      String name, double computed, ToDoubleFunction<Totals> amount, ToDoubleFunction<Totals> per) {
    return new Quantity(name, computed, amount, per, amount.applyAsDouble(episode));
  }

  /** The cost run up in a stretch of time. */
  private double cost(Totals totals) {
    double cost = shop.costs().fixed() * totals.time + totals.extraCost;
    for (int each = 0; each < shop.classes().size(); each++) {
      MachineClass machines = shop.classes().get(each);
      cost += shop.lostProduction(machines) * totals.machines[each].missing;
      cost += shop.waitingCost(machines) * totals.machines[each].broken;
    }
    for (int server = 0; server < shop.servers().size(); server++) {
      ServerCosts prices = shop.servers().get(server).costs();
      cost += prices.repairing() * totals.servers[server].busy;
      cost += prices.active() * totals.servers[server].on;
      cost += prices.activation() * totals.servers[server].activations;
    }
    return cost;
  }

  /**
   * An episode in which one more machine is down, and one more member of every server is at work.
   */
  private static Totals episode(Scenario scenario) {
    Shop shop = scenario.shop;
    double length = REPAIRS_IN_AN_EPISODE * longestWork(shop);
    Totals episode = new Totals(shop);
    int[] all = shop.classes().stream().mapToInt(MachineClass::population).toArray();
    double extraAtWorst = scenario.extraCost(MachineCounts.allWaiting(all));
    episode.extraCost = Double.isFinite(extraAtWorst) ? length * Math.abs(extraAtWorst) : 0;
    for (OfMachines sums : episode.machines) {
      sums.broken = length;
      sums.waiting = length;
      sums.working = length;
      sums.missing = length;
      sums.spares = length;
      sums.fullLine = length;
      sums.down = length;
      sums.outages = REPAIRS_IN_AN_EPISODE;
      sums.repairs = REPAIRS_IN_AN_EPISODE;
      sums.failuresLeftWaiting = REPAIRS_IN_AN_EPISODE;
      sums.failuresWithSpare = REPAIRS_IN_AN_EPISODE;
    }
    for (Totals.OfServer sums : episode.servers) {
      sums.busy = length;
      // A server left on may stay so until the next failure.
      sums.on = length + 1 / (shop.machines() * shop.failureRate());
      sums.activations = REPAIRS_IN_AN_EPISODE;
      sums.repairs = REPAIRS_IN_AN_EPISODE;
      sums.abandoned = REPAIRS_IN_AN_EPISODE;
    }
    return episode;
  }

  /** The longest mean time of a repair or a set-up that goes through all of its phases. */
  private static double longestWork(Shop shop) {
    return Scenario.works(shop).stream()
        .map(work -> work.time().coxian())
        .mapToDouble(
            time ->
                time.rates().stream().limit(time.reachablePhases()).mapToDouble(r -> 1 / r).sum())
        .max()
        .orElse(0);
  }
}
