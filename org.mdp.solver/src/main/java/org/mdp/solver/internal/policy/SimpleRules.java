package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.Thresholds.Knob;
import org.mdp.solver.internal.policy.check.ShownValues;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.Rules;

/**
 * Threshold rules for a policy whose exact rules are too long: fitted, then tuned by their cost.
 */
final class SimpleRules {
  /** Rules that cost this many times the policy earn even a large shop a second evaluation. */
  private static final double POOR = 1.02;

  private final String name;
  private final Shop shop;
  private final @Nullable Observation observation;
  private final Pricing pricing;
  private final List<ThresholdRange> ranges = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();
  private int evaluationsLeft;
  private List<Thresholds> best;
  private @Nullable Double bestCost;

  private SimpleRules(String name, SolvedPolicy policy, Cases states, Pricing pricing) {
    this.name = name;
    this.pricing = pricing;
    shop = policy.shop();
    observation = policy.observation();
    ShownValues sight =
        observation == null ? null : new ShownValues(StateBox.all(shop), observation);
    best = new ArrayList<>();
    for (Server server : shop.servers()) {
      ThresholdRange range = new ThresholdRange(shop, server, sight);
      ranges.add(range);
      best.add(new ThresholdFit(shop, server, states, range).closest());
    }
    evaluationsLeft = Math.max(1, pricing.affordable());
  }

  /** The cases must show everything. */
  static Rules find(String name, SolvedPolicy policy, Cases states, Pricing pricing) {
    SimpleRules search = new SimpleRules(name, policy, states, pricing);
    search.tune(policy.cost());
    Double cost = search.bestCost;
    return new Rules(search.policy(search.best).source(), pricing.isThePolicysCost(cost), cost);
  }

  private void tune(double policyCost) {
    if (!someoneRepairs(best)) {
      int fastest = shop.dispatchOrder().get(0);
      Thresholds patient = best.get(fastest).with(Knob.GIVE_UP, 0);
      boolean starts = patient.start() <= shop.population();
      best = with(fastest, starts ? patient : ranges.get(fastest).turn(patient, Knob.START, -1));
    }
    improves(best);
    if (evaluationsLeft == 0 && bestCost != null && bestCost > POOR * policyCost) {
      evaluationsLeft = 1;
    }
    releaseReserves();
    for (int notches = 1; notches <= 2 && evaluationsLeft > 0; ) {
      boolean improved = false;
      for (int server = 0; server < ranges.size(); server++) {
        for (Knob knob : Knob.values()) {
          improved |= turnWhileItPays(server, List.of(knob), notches);
        }
        improved |= turnWhileItPays(server, List.of(Knob.START, Knob.STAY, Knob.FINISH), notches);
        improved |= improves(with(server, ranges.get(server).alwaysOn()));
        improved |= improves(with(server, ranges.get(server).neverOn()));
      }
      notches = improved ? 1 : notches + 1;
    }
  }

  /**
   * The fit's worst mistake is to keep a reserve on for good because the policy seldom frees it.
   */
  private void releaseReserves() {
    List<Integer> servers = new ArrayList<>(shop.dispatchOrder());
    servers.sort(
        Comparator.comparingInt(server -> best.get(server).stay() - best.get(server).start()));
    for (int server : servers) {
      int gap = best.get(server).start() - best.get(server).stay();
      if (gap > 0 && improves(turned(server, List.of(Knob.STAY), (gap + 1) / 2))) {
        improves(turned(server, List.of(Knob.STAY), gap / 4));
      }
    }
  }

  private boolean turnWhileItPays(int server, List<Knob> knobs, int notches) {
    boolean improved = false;
    for (int direction = -1; direction <= 1 && !improved; direction += 2) {
      while (improves(turned(server, knobs, direction * notches))) {
        improved = true;
      }
    }
    return improved;
  }

  private List<Thresholds> turned(int server, List<Knob> knobs, int notches) {
    Thresholds thresholds = best.get(server);
    for (Knob knob : knobs) {
      thresholds = ranges.get(server).turn(thresholds, knob, notches);
    }
    return with(server, thresholds);
  }

  private List<Thresholds> with(int server, Thresholds thresholds) {
    List<Thresholds> changed = new ArrayList<>(best);
    changed.set(server, thresholds);
    return changed;
  }

  /** Evaluates thresholds, if they are new and the budget allows, and keeps them if cheaper. */
  private boolean improves(List<Thresholds> thresholds) {
    if (evaluationsLeft == 0 || !someoneRepairs(thresholds)) {
      return false;
    }
    Policy policy = policy(thresholds);
    if (!tried.add(policy.source())) {
      return false;
    }
    Double cost = pricing.costOf(policy);
    evaluationsLeft = cost == null ? 0 : evaluationsLeft - 1;
    if (cost == null || (bestCost != null && cost >= bestCost * (1 - Pricing.SAME_COST))) {
      return false;
    }
    best = thresholds;
    bestCost = cost;
    return true;
  }

  private boolean someoneRepairs(List<Thresholds> thresholds) {
    return thresholds.stream()
        .anyMatch(one -> one.giveUp() == 0 && one.on(1, shop.population(), 0, 0, 0) > 0);
  }

  private Policy policy(List<Thresholds> thresholds) {
    List<Policy.Rule> rules = new ArrayList<>();
    for (int server = 0; server < thresholds.size(); server++) {
      rules.addAll(thresholds.get(server).rules(shop.servers().get(server), shop.population()));
    }
    return new Policy(name, observation, rules);
  }
}
