package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;

/** Short rules that give the cost and the measures of a policy. */
final class ExactRules {
  private static final int MOST_LINES = 24;

  private ExactRules() {}

  /** Returns null if the rules would be too long, or if the language cannot express them. */
  static @Nullable Policy find(String name, Cases reached, RuleAssessor assessor) {
    AgreeingRules agreeing = new AgreeingRules(name, assessor.policy.observation(), MOST_LINES);
    // Rules that ignore the transient cases are shorter. They must be evaluated, since they may end
    // in another closed class or change the figures that count from the start.
    BitSet recurrent = assessor.affordableEvaluations() > 1 ? reached.recurrent() : reached.all();
    Policy shorter = null;
    if (recurrent.cardinality() < reached.size()) {
      shorter = agreeing.in(reached, recurrent);
      if (shorter == null) {
        return null;
      }
    }
    boolean suffice = shorter != null && assessor.isAllowed(shorter) && assessor.areExact(shorter);
    Policy rules = suffice ? shorter : agreeingEverywhere(agreeing, reached, assessor);
    List<Server> servers = reached.shop().servers();
    if (rules == null || assessor.affordableEvaluations() <= servers.size()) {
      return rules;
    }
    for (Server server : servers) {
      if (shorter != null && !suffice) {
        rules = shortened(rules, server, rulesFor(server, shorter), assessor);
      }
      // Where being on costs a server nothing, a solver's choices between idle and off are noise.
      if (server.costs().activation() == 0 && server.costs().active() == 0) {
        rules =
            shortened(rules, server, List.of(new Policy.Rule(server.name(), null, null)), assessor);
      }
    }
    return rules;
  }

  /**
   * Rules that agree in every case reached have the policy's own chain, so they need no evaluation.
   */
  private static @Nullable Policy agreeingEverywhere(
      AgreeingRules agreeing, Cases reached, RuleAssessor assessor) {
    Policy rules = agreeing.in(reached, reached.all());
    if (rules != null && !assessor.isAllowed(rules)) {
      Cases more = Cases.reachedOrInNeedOfAServer(assessor.policy);
      rules = agreeing.in(more, more.all());
      return rules != null && assessor.isAllowed(rules) ? rules : null;
    }
    return rules;
  }

  /** Replaces the rules of one server, if the result is shorter and still exact. */
  private static Policy shortened(
      Policy rules, Server server, List<Policy.Rule> others, RuleAssessor assessor) {
    List<Policy.Rule> lines = new ArrayList<>();
    for (Server each : assessor.policy.shop().servers()) {
      lines.addAll(each.name().equals(server.name()) ? others : rulesFor(each, rules));
    }
    Policy changed = new Policy(rules.name(), rules.observation(), lines, rules.priorities());
    return changed.source().length() < rules.source().length()
            && assessor.isAllowed(changed)
            && assessor.areExact(changed)
        ? changed
        : rules;
  }

  private static List<Policy.Rule> rulesFor(Server server, Policy policy) {
    return policy.rules().stream().filter(rule -> rule.server().equals(server.name())).toList();
  }
}
