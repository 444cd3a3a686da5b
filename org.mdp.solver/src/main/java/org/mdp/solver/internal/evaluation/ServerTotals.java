package org.mdp.solver.internal.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StationSpace;
import org.mdp.solver.result.ServerMeasures;

/** What the servers do under a policy, per unit of time and of all members together. */
final class ServerTotals {
  private final ShopProcess process;
  private final Layouts layouts;

  // By server.
  private final double[] busy;
  private final double[] on;
  private final double[] repairs;
  private final double[] activations;
  private final double[] dropped;

  private final double[] repairsOfClass;

  ServerTotals(Evaluation evaluation) {
    process = evaluation.control().partition().process();
    layouts = process.layouts;
    busy = new double[layouts.servers];
    on = new double[layouts.servers];
    repairs = new double[layouts.servers];
    activations = new double[layouts.servers];
    dropped = new double[layouts.servers];
    repairsOfClass = new double[layouts.classes];
    double[] share = new double[layouts.size];
    evaluation.forEachSetting(
        (events, backlog, setting, probability) ->
            share[process.shape(backlog).settingLayout[setting]] += probability);
    for (int layout = 0; layout < layouts.size; layout++) {
      for (int server = 0; server < layouts.servers && share[layout] > 0; server++) {
        addTime(server, layouts.configuration(layout, server), share[layout]);
      }
    }
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      addDecisions(evaluation.control(), evaluation.visits(), backlog);
    }
  }

  private void addTime(int server, int configuration, double share) {
    StationSpace space = layouts.space(server);
    busy[server] += share * space.busy[configuration];
    on[server] += share * (space.station.members() - space.off[configuration]);
    for (int entry = space.entryStart[configuration];
        entry < space.entryStart[configuration + 1];
        entry++) {
      for (Mode.Move move : space.mode(entry).moves()) {
        if (move.kind() == Mode.Kind.REPAIR_ENDS) {
          repairs[server] += share * space.entryMembers[entry] * move.rate();
          repairsOfClass[space.mode(entry).machineClass()] +=
              share * space.entryMembers[entry] * move.rate();
        }
      }
    }
  }

  /** The outcomes of one decision differ only in which members go, so the first stands for all. */
  private void addDecisions(Control control, Visits visits, int backlog) {
    Shape shape = process.shape(backlog);
    for (int state = 0; state < shape.states(); state++) {
      double rate = visits.rate(process.stateStart[backlog] + state);
      int before = shape.stateLayout[state];
      int after = rate > 0 ? shape.choices.layout(control.choice(backlog, state, 0)) : before;
      for (int server = 0; server < layouts.servers && after != before; server++) {
        int[] members = layouts.space(server).busy;
        activations[server] += rate * layouts.activations(before, after, server);
        dropped[server] +=
            rate
                * (members[layouts.configuration(before, server)]
                    - members[layouts.configuration(after, server)]);
      }
    }
  }

  double repairRate(int machineClass) {
    return repairsOfClass[machineClass];
  }

  double repairingCost() {
    return priced(busy, ServerCosts::repairing);
  }

  double activeCost() {
    return priced(on, ServerCosts::active);
  }

  double activationCost() {
    return priced(activations, ServerCosts::activation);
  }

  private double priced(double[] amounts, ToDoubleFunction<ServerCosts> price) {
    double sum = 0;
    for (int server = 0; server < amounts.length; server++) {
      sum += amounts[server] * price.applyAsDouble(process.shop.servers().get(server).costs());
    }
    return sum;
  }

  Map<String, ServerMeasures> measures() {
    Map<String, ServerMeasures> servers = new LinkedHashMap<>();
    for (int i = 0; i < busy.length; i++) {
      Server server = process.shop.servers().get(i);
      servers.put(
          server.name(),
          new ServerMeasures(
              Measurement.share(busy[i] / server.count()),
              Measurement.share(on[i] / server.count()),
              activations[i],
              repairs[i],
              dropped[i]));
    }
    return servers;
  }
}
