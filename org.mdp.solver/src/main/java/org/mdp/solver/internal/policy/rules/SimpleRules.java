package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.check.StandstillCheck;
import org.mdp.solver.internal.policy.rules.Thresholds.Knob;
import org.mdp.solver.result.Rules;

/**
 * Threshold rules for a policy whose exact rules are too long: fitted, then tuned by their cost.
 */
final class SimpleRules {
  /**
   * Rules that cost this many times the policy earn even a large shop of one class a second
   * evaluation.
   */
  private static final double POOR = 1.02;

  private static final List<Knob> ALL_THRESHOLDS =
      List.of(Knob.START, Knob.STAY, Knob.READY, Knob.FINISH);

  private static final List<Knob> STAYING = List.of(Knob.STAY, Knob.READY);

  private final String name;
  private final Shop shop;
  private final Pricing pricing;
  private final Set<String> tried = new HashSet<>();

  /** Rules against a standstill, for thresholds that would allow one. */
  private final List<Policy.Rule> safeguards = new ArrayList<>();

  private int evaluationsLeft;
  private List<Thresholds> best = new ArrayList<>();
  private Priorities priorities;
  private @Nullable Double bestCost;

  private SimpleRules(String name, Cases cases, Cases states, Pricing pricing) {
    this.name = name;
    this.pricing = pricing;
    shop = cases.shop();
    for (Server server : shop.servers()) {
      List<ThresholdRange> ranges = ThresholdRange.of(shop, server, pricing.shown);
      if (!ranges.isEmpty()) {
        best.addAll(new ThresholdFit(ranges, states).closest());
      }
    }
    priorities = PriorityFit.closest(cases);
    evaluationsLeft = Math.max(1, pricing.affordable());
  }

  /**
   * Finds the rules.
   *
   * @param cases what the policy sees
   * @param states the same, showing everything
   */
  static Rules find(String name, Cases cases, Cases states, Pricing pricing) {
    SimpleRules search = new SimpleRules(name, cases, states, pricing);
    search.tune(pricing.policy.cost());
    return pricing.shown(search.policy(search.best, search.priorities), search.bestCost);
  }

  private void tune(double policyCost) {
    guardAgainstStandstills();
    improves(best);
    if (evaluationsLeft == 0
        && shop.classes().size() == 1
        && bestCost != null
        && bestCost > POOR * policyCost) {
      evaluationsLeft = 1;
    }
    releaseReserves();
    for (int steps = 1; steps <= 2 && evaluationsLeft > 0; ) {
      boolean improved = tunePriorities();
      for (int term = 0; term < best.size(); term++) {
        ThresholdRange range = best.get(term).range;
        for (Knob knob : range.knobs()) {
          improved |= turnWhileItPays(term, List.of(knob), steps);
        }
        improved |= turnWhileItPays(term, ALL_THRESHOLDS, steps);
        improved |= improves(with(term, Thresholds.alwaysOn(range)));
        improved |= improves(with(term, Thresholds.neverOn(range)));
      }
      steps = improved ? 1 : steps + 1;
    }
  }

  private void guardAgainstStandstills() {
    for (StandstillCheck.Fault fault = fault(); fault != null; fault = fault()) {
      Policy.Rule remedy = fault.remedy();
      if (safeguards.contains(remedy)) {
        // The check cannot follow the condition, but a server that is always on it can.
        remedy = new Policy.Rule(remedy.server(), null, null);
      }
      if (safeguards.contains(remedy)) {
        return;
      }
      safeguards.add(remedy);
    }
  }

  private StandstillCheck.@Nullable Fault fault() {
    List<Policy.Rule> rules = rules(best);
    rules.addAll(safeguards);
    return pricing.standstills.faultOf(rules);
  }

  /**
   * The fit's worst mistake is to keep a reserve on for good because the policy seldom frees it.
   */
  private void releaseReserves() {
    List<Integer> terms = new ArrayList<>(IntStream.range(0, best.size()).boxed().toList());
    List<Integer> fastestFirst = shop.dispatchOrder();
    terms.sort(
        Comparator.<Integer>comparingInt(term -> -gap(term))
            .thenComparingInt(
                term -> fastestFirst.indexOf(shop.servers().indexOf(best.get(term).range.server))));
    for (int term : terms) {
      int gap = gap(term);
      if (gap > 0 && improves(turned(term, STAYING, (gap + 1) / 2))) {
        improves(turned(term, STAYING, gap / 4));
      }
    }
  }

  private int gap(int term) {
    Thresholds thresholds = best.get(term);
    return thresholds.get(Knob.START)
        - Math.min(thresholds.get(Knob.STAY), thresholds.get(Knob.READY));
  }

  private boolean tunePriorities() {
    for (Priorities near : priorities.neighbours()) {
      if (improves(best, near)) {
        return true;
      }
    }
    return false;
  }

  private boolean turnWhileItPays(int term, List<Knob> knobs, int steps) {
    boolean improved = false;
    for (int direction = -1; direction <= 1 && !improved; direction += 2) {
      while (improves(turned(term, knobs, direction * steps))) {
        improved = true;
      }
    }
    return improved;
  }

  private List<Thresholds> turned(int term, List<Knob> knobs, int steps) {
    Thresholds thresholds = best.get(term);
    for (Knob knob : knobs) {
      thresholds = thresholds.turned(knob, steps);
    }
    return with(term, thresholds);
  }

  private List<Thresholds> with(int term, Thresholds thresholds) {
    List<Thresholds> changed = new ArrayList<>(best);
    changed.set(term, thresholds);
    return changed;
  }

  private boolean improves(List<Thresholds> thresholds) {
    return improves(thresholds, priorities);
  }

  /** Evaluates rules, if they are new and the budget allows, and keeps them if they are cheaper. */
  private boolean improves(List<Thresholds> thresholds, Priorities order) {
    if (evaluationsLeft == 0) {
      return false;
    }
    Policy policy = policy(thresholds, order);
    if (!tried.add(policy.source()) || !pricing.isAllowed(policy)) {
      return false;
    }
    Double cost = pricing.costOfThresholds(policy);
    evaluationsLeft = cost == null ? 0 : evaluationsLeft - 1;
    if (cost == null || (bestCost != null && cost >= bestCost * (1 - Pricing.SAME_COST))) {
      return false;
    }
    best = thresholds;
    priorities = order;
    bestCost = cost;
    return true;
  }

  private Policy policy(List<Thresholds> thresholds, Priorities order) {
    List<Policy.Rule> rules = rules(thresholds);
    if (!safeguards.isEmpty() && pricing.standstills.faultOf(rules) != null) {
      rules.addAll(safeguards);
      rules.sort(Comparator.comparingInt(rule -> shop.indexOf(rule.server())));
    }
    return new Policy(name, pricing.policy.observation(), rules, order.rules());
  }

  /** A server that is always on needs no other rule. */
  private static List<Policy.Rule> rules(List<Thresholds> thresholds) {
    List<Policy.Rule> rules = new ArrayList<>();
    Set<String> sources = new HashSet<>();
    for (Thresholds term : thresholds) {
      for (Policy.Rule rule : term.rules()) {
        if (!sources.contains(rule.server() + " on") && sources.add(rule.source())) {
          if (rule.count() == null && rule.condition() == null) {
            rules.removeIf(other -> other.server().equals(rule.server()));
          }
          rules.add(rule);
        }
      }
    }
    return rules;
  }
}
