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
import org.mdp.solver.internal.policy.rules.Thresholds.Coordinate;
import org.mdp.solver.result.Rules;

/**
 * Finds threshold rules for a policy whose exact rules are too long. They are fitted to its
 * decisions, and then tuned by local search on their exact cost.
 */
final class SimpleRules {
  /**
   * Even a large shop of one class gets a second evaluation if the rules cost this many times as
   * much as the policy.
   */
  private static final double POOR = 1.02;

  private static final List<Coordinate> ALL_THRESHOLDS =
      List.of(Coordinate.START, Coordinate.STAY, Coordinate.READY, Coordinate.FINISH);

  private static final List<Coordinate> STAYING = List.of(Coordinate.STAY, Coordinate.READY);

  private final String name;
  private final Shop shop;
  private final RuleAssessor assessor;
  private final Set<String> tried = new HashSet<>();

  /** Rules that are added to thresholds which would otherwise let the shop stand still. */
  private final List<Policy.Rule> safeguards = new ArrayList<>();

  private int evaluationsLeft;
  private List<Thresholds> best = new ArrayList<>();
  private Priorities priorities;
  private @Nullable Double bestCost;

  private SimpleRules(String name, Cases cases, Cases states, RuleAssessor assessor) {
    this.name = name;
    this.assessor = assessor;
    shop = cases.shop();
    for (Server server : shop.servers()) {
      List<ThresholdRange> ranges = ThresholdRange.of(shop, server, assessor.shown);
      if (!ranges.isEmpty()) {
        best.addAll(new ThresholdFit(ranges, states).closest());
      }
    }
    priorities = PriorityFit.closest(cases);
    evaluationsLeft = Math.max(1, assessor.affordableEvaluations());
  }

  /**
   * Finds the rules.
   *
   * @param cases what the policy sees
   * @param states the same policy's cases with full information
   */
  static Rules find(String name, Cases cases, Cases states, RuleAssessor assessor) {
    SimpleRules search = new SimpleRules(name, cases, states, assessor);
    search.tune(assessor.policy.cost());
    return assessor.asResult(search.policy(search.best, search.priorities), search.bestCost);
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
    raiseStayThresholds();
    for (int steps = 1; steps <= 2 && evaluationsLeft > 0; ) {
      boolean improved = tunePriorities();
      for (int position = 0; position < best.size(); position++) {
        ThresholdRange range = best.get(position).range;
        for (Coordinate coordinate : range.coordinates()) {
          improved |= moveWhileItPays(position, List.of(coordinate), steps);
        }
        improved |= moveWhileItPays(position, ALL_THRESHOLDS, steps);
        improved |= improves(with(position, Thresholds.alwaysOn(range)));
        improved |= improves(with(position, Thresholds.neverOn(range)));
      }
      steps = improved ? 1 : steps + 1;
    }
  }

  private void guardAgainstStandstills() {
    for (StandstillCheck.Fault fault = fault(); fault != null; fault = fault()) {
      Policy.Rule remedy = fault.remedy();
      if (safeguards.contains(remedy)) {
        // The check cannot prove that this condition helps, so the server is kept on always.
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
    return assessor.standstills.faultOf(rules);
  }

  /**
   * Raises the thresholds for staying on towards those for switching on. The fit's costliest
   * mistake is to keep a reserve server on for good, because the policy is seldom seen to switch it
   * off.
   */
  private void raiseStayThresholds() {
    List<Integer> positions = new ArrayList<>(IntStream.range(0, best.size()).boxed().toList());
    List<Integer> fastestFirst = shop.dispatchOrder();
    positions.sort(
        Comparator.<Integer>comparingInt(position -> -hysteresis(position))
            .thenComparingInt(
                position ->
                    fastestFirst.indexOf(shop.servers().indexOf(best.get(position).range.server))));
    for (int position : positions) {
      int hysteresis = hysteresis(position);
      if (hysteresis > 0 && improves(moved(position, STAYING, (hysteresis + 1) / 2))) {
        improves(moved(position, STAYING, hysteresis / 4));
      }
    }
  }

  private int hysteresis(int position) {
    Thresholds thresholds = best.get(position);
    return thresholds.get(Coordinate.START)
        - Math.min(thresholds.get(Coordinate.STAY), thresholds.get(Coordinate.READY));
  }

  private boolean tunePriorities() {
    for (Priorities near : priorities.neighbours()) {
      if (improves(best, near)) {
        return true;
      }
    }
    return false;
  }

  private boolean moveWhileItPays(int position, List<Coordinate> coordinates, int steps) {
    boolean improved = false;
    for (int direction = -1; direction <= 1 && !improved; direction += 2) {
      while (improves(moved(position, coordinates, direction * steps))) {
        improved = true;
      }
    }
    return improved;
  }

  private List<Thresholds> moved(int position, List<Coordinate> coordinates, int steps) {
    Thresholds thresholds = best.get(position);
    for (Coordinate coordinate : coordinates) {
      thresholds = thresholds.moved(coordinate, steps);
    }
    return with(position, thresholds);
  }

  private List<Thresholds> with(int position, Thresholds thresholds) {
    List<Thresholds> changed = new ArrayList<>(best);
    changed.set(position, thresholds);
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
    if (!tried.add(policy.source()) || !assessor.isAllowed(policy)) {
      return false;
    }
    Double cost = assessor.costOfThresholds(policy);
    evaluationsLeft = cost == null ? 0 : evaluationsLeft - 1;
    if (cost == null || (bestCost != null && cost >= bestCost * (1 - RuleAssessor.SAME_COST))) {
      return false;
    }
    best = thresholds;
    priorities = order;
    bestCost = cost;
    return true;
  }

  private Policy policy(List<Thresholds> thresholds, Priorities order) {
    List<Policy.Rule> rules = rules(thresholds);
    if (!safeguards.isEmpty() && assessor.standstills.faultOf(rules) != null) {
      rules.addAll(safeguards);
      rules.sort(Comparator.comparingInt(rule -> shop.indexOf(rule.server())));
    }
    return new Policy(name, assessor.policy.observation(), rules, order.rules());
  }

  /** Lists the rules without repeats. A server that is always on keeps no other rule. */
  private static List<Policy.Rule> rules(List<Thresholds> thresholds) {
    List<Policy.Rule> rules = new ArrayList<>();
    Set<String> sources = new HashSet<>();
    for (Thresholds each : thresholds) {
      for (Policy.Rule rule : each.rules()) {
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
