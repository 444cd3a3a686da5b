package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.check.StandstillCheck;
import org.mdp.solver.result.Rules;

/**
 * Finds threshold rules for a policy whose exact rules are too long. They are fitted to its
 * decisions, and then tuned by local search: first on their regret, where that is known, and then
 * on their exact cost.
 */
final class SimpleRules {
  /**
   * Even a large shop of one class gets a second evaluation if the rules cost this many times as
   * much as the policy.
   */
  private static final double POOR = 1.02;

  private static final int MOST_REGRET_ESTIMATES = 300;

  final RuleAssessor assessor;
  final List<Thresholds> fittedThresholds = new ArrayList<>();
  final Priorities fittedPriorities;
  private final String name;
  private final Shop shop;

  /** Rules that are added to thresholds which would otherwise let the shop stand still. */
  private final List<Policy.Rule> safeguards = new ArrayList<>();

  private SimpleRules(String name, Cases cases, Cases states, RuleAssessor assessor) {
    this.name = name;
    this.assessor = assessor;
    shop = cases.shop();
    for (Server server : shop.servers()) {
      List<ThresholdRange> ranges = ThresholdRange.of(shop, server, assessor.shown);
      if (!ranges.isEmpty()) {
        fittedThresholds.addAll(new ThresholdFit(ranges, states).closest());
      }
    }
    fittedPriorities = PriorityFit.closest(cases);
    guardAgainstStandstills();
  }

  /**
   * Finds the rules.
   *
   * @param cases what the policy sees
   * @param states the same policy's cases with full information
   * @param regret estimates what rules cost above the policy, without evaluating them; null if
   *     nothing can
   */
  static Rules find(
      String name,
      Cases cases,
      Cases states,
      RuleAssessor assessor,
      @Nullable ToDoubleFunction<Policy> regret) {
    return new SimpleRules(name, cases, states, assessor).tuned(regret);
  }

  private Rules tuned(@Nullable ToDoubleFunction<Policy> regret) {
    double policyCost = assessor.policy.cost();
    RuleSearch exact =
        new RuleSearch(
            this, assessor::costOfThresholds, Math.max(1, assessor.affordableEvaluations()));
    if (regret != null) {
      // The fit treats each server alone and all departures alike, so it may leave every server
      // off where the policy always has one or the other on. The regret shows what that costs.
      RuleSearch estimated =
          new RuleSearch(
              this, rules -> policyCost + regret.applyAsDouble(rules), MOST_REGRET_ESTIMATES);
      estimated.improves(fittedThresholds, fittedPriorities);
      estimated.descend();
      exact.improves(estimated.best, estimated.priorities);
    }
    exact.improves(fittedThresholds, fittedPriorities);
    if (exact.evaluationsLeft == 0
        && shop.classes().size() == 1
        && exact.bestCost != null
        && exact.bestCost > POOR * policyCost) {
      exact.evaluationsLeft = 1;
    }
    exact.descend();
    return assessor.asResult(policy(exact.best, exact.priorities), exact.bestCost);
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
    List<Policy.Rule> rules = rules(fittedThresholds);
    rules.addAll(safeguards);
    return assessor.standstills.faultOf(rules);
  }

  Policy policy(List<Thresholds> thresholds, Priorities order) {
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
