package org.mdp.solver.internal.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.policy.check.FreeDowntime;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.Warning;

/** Warns where a result is right, and would still mislead the one who acts on it. */
final class Cautions {
  /** A smaller share of dropped repairs is rounding noise, or too rare to show in any figure. */
  private static final double NEGLIGIBLE = 1e-9;

  private Cautions() {}

  static List<Warning> of(Task task, Evaluation evaluation, Measures measures) {
    ShopProcess process = evaluation.control().partition().process();
    List<Warning> warnings = new ArrayList<>();
    for (Server server : process.shop.servers()) {
      ServerMeasures own = requireNonNull(measures.servers().get(server.name()));
      double dropped = requireNonNull(own.abandonRate());
      double share = dropped / (dropped + own.repairRate());
      if (server.invitesRestarts() && share > NEGLIGIBLE) {
        warnings.add(
            new Warning(
                "abandonsRepairs",
                String.format(
                    Locale.ROOT,
                    "This policy drops %.3g%% of the repairs that '%s' begins, and each then draws a fresh time, which is often shorter. No workshop can do that, so the cost may be far too low. Add 'switchOff afterRepair' to '%s', or 'switchOff anytime' if repairs really start afresh.",
                    100 * share,
                    server.name(),
                    server.name())));
      }
    }
    Shop shop = process.shop;
    boolean priced = shop.classes().stream().anyMatch(each -> FreeDowntime.hasPrice(shop, each));
    if (task instanceof Task.Solve
        && !priced
        && shop.classes().stream().anyMatch(each -> FreeDowntime.appliesTo(shop, each))) {
      warnings.add(
          new Warning(
              "freeDowntime",
              "Nothing puts a price on a broken machine, so the cheapest policy has no reason to keep the line running. Add 'lostProduction', 'waiting' or an 'extra' cost when down."));
    }
    if (task instanceof Task.Solve && priced && repairsOnlyAtStandstill(evaluation, measures)) {
      warnings.add(
          new Warning(
              "repairsOnlyAtStandstill",
              "This policy lets the line run down, and repairs only once nothing more can fail, where some server has to be put to work. Repairs may cost more than they save: check the price of a missing machine, or whether to run this line at all."));
    }
    Observation observation = task.observation();
    double rate =
        observation != null && observation.everyEvent() ? evaluation.hiddenSwitchRate() : 0;
    if (rate > 0) {
      warnings.add(
          new Warning(
              "hiddenSwitching",
              String.format(
                  Locale.ROOT,
                  "This policy switches servers at phase changes that it cannot see, %.4g times %s, so no one could follow it. Leave out 'decide at every event' for one that can be carried out.",
                  rate,
                  process.shop.units().perTime())));
    }
    return warnings;
  }

  private static boolean repairsOnlyAtStandstill(Evaluation evaluation, Measures measures) {
    ShopProcess process = evaluation.control().partition().process();
    // While machines can still fail: the repairs that end, and the time that broken ones are left.
    double[] earlyRepairs = {0};
    double[] neglected = {0};
    if (measures.fullLineProbability() < 0.5 && measures.repairRate() > 0) {
      evaluation.forEachSetting(
          (events, backlog, setting, probability) -> {
            if (process.backlogs.failureRate(backlog) > 0) {
              earlyRepairs[0] += probability * events.repairRate(setting);
              neglected[0] +=
                  backlog > 0 && process.shape(backlog).serverRate[setting] == 0 ? probability : 0;
            }
          });
    }
    return neglected[0] > NEGLIGIBLE && earlyRepairs[0] <= NEGLIGIBLE * measures.repairRate();
  }
}
