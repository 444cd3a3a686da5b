package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.state.StateFunctions;

/** What all runs of a simulation share: the policy, and the shop's expressions and times. */
final class Scenario {
  /** Stands for a set-up where a kind of work is otherwise the class of machines in repair. */
  static final int SETUP = -1;

  final SolvedPolicy policy;
  final Shop shop;
  final boolean decidesAtEveryEvent;
  final List<ToDoubleFunction<ShopState>> observed;

  /** For each class, the servers in the order in which they get its machines. */
  final int[][] dispatchOrder;

  private final ToDoubleFunction<MachineCounts> down;
  private final List<ToDoubleFunction<MachineCounts>> failsWhen = new ArrayList<>();
  private final List<ToDoubleFunction<MachineCounts>> extras = new ArrayList<>();

  /**
   * The times, indexed by server and then by work plus one; null for work that a server never does.
   */
  private final @Nullable Timing[][] timings;

  private final boolean[][] replaced;

  /**
   * Compiles a policy's shop.
   *
   * @param replacements times to use in place of the shop's, by their names
   */
  Scenario(SolvedPolicy policy, Map<String, Timing> replacements) {
    this.policy = policy;
    shop = policy.shop();
    Observation observation = policy.observation();
    decidesAtEveryEvent = observation == null || observation.everyEvent();
    observed = observation == null ? List.of() : StateFunctions.all(shop, observation.values());
    down = StateFunctions.ofMachines(shop, Expression.ShopValue.DOWN);
    shop.classes().forEach(machines -> failsWhen.add(condition(machines.failsWhen())));
    for (Extra extra : shop.costs().extras()) {
      ToDoubleFunction<MachineCounts> paid = condition(extra.condition());
      ToDoubleFunction<MachineCounts> amount = StateFunctions.ofMachines(shop, extra.amount());
      extras.add(counts -> paid.applyAsDouble(counts) == 0 ? 0 : amount.applyAsDouble(counts));
    }
    dispatchOrder =
        shop.classes().stream()
            .map(machines -> shop.dispatchOrder(machines).stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
    timings = new Timing[shop.servers().size()][shop.classes().size() + 1];
    replaced = new boolean[timings.length][shop.classes().size() + 1];
    for (int server = 0; server < timings.length; server++) {
      for (int work = SETUP; work < shop.classes().size(); work++) {
        Work found = work(shop, server, work);
        if (found != null) {
          replaced[server][work + 1] = replacements.containsKey(found.name());
          timings[server][work + 1] =
              replacements.getOrDefault(found.name(), Timing.of(found.time().coxian()));
        }
      }
    }
  }

  /** One of a server's times, with the name that fits and stand-ins know it by. */
  record Work(String name, ServiceTime time) {}

  /** Every time that a server can spend. One that covers several classes comes once for each. */
  static List<Work> works(Shop shop) {
    List<Work> works = new ArrayList<>();
    for (int server = 0; server < shop.servers().size(); server++) {
      for (int work = SETUP; work < shop.classes().size(); work++) {
        Optional.ofNullable(work(shop, server, work)).ifPresent(works::add);
      }
    }
    return works;
  }

  /** A server's time for a class or for {@link #SETUP}; null if it has none. */
  private static @Nullable Work work(Shop shop, int position, int work) {
    Server server = shop.servers().get(position);
    if (work == SETUP) {
      ServiceTime setup = server.switchOff() == SwitchOff.NEVER ? null : server.setup();
      return setup == null ? null : new Work(server.nameOfSetup(), setup);
    }
    MachineClass machines = shop.classes().get(work);
    Repair repair = server.repairOf(machines);
    return repair == null ? null : new Work(server.nameOf(repair), repair.time());
  }

  private ToDoubleFunction<MachineCounts> condition(@Nullable Expression condition) {
    return condition == null ? counts -> 1 : StateFunctions.ofMachines(shop, condition);
  }

  @Nullable Timing timing(int server, int work) {
    return timings[server][work + 1];
  }

  boolean isReplaced(int server, int work) {
    return replaced[server][work + 1];
  }

  boolean isDown(MachineCounts counts) {
    return down.applyAsDouble(counts) != 0;
  }

  boolean lineCanFail(int machineClass, MachineCounts counts) {
    return failsWhen.get(machineClass).applyAsDouble(counts) != 0;
  }

  double extraCost(MachineCounts counts) {
    double cost = 0;
    for (int i = 0; i < extras.size(); i++) {
      cost += extras.get(i).applyAsDouble(counts);
    }
    return cost;
  }
}
