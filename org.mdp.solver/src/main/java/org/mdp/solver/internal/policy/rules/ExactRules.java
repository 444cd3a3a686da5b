package org.mdp.solver.internal.policy.rules;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Short rules that give the cost and the measures of a policy. */
final class ExactRules {
  private static final int MOST_LINES = 24;

  private ExactRules() {}

  /** Null if they would be too long, or the language cannot say them. */
  static @Nullable Policy find(String name, Cases reached, Pricing pricing) {
    SolvedPolicy policy = pricing.policy;
    Policy rules =
        cover(new AgreeingRules(name, policy.observation(), MOST_LINES), reached, pricing);
    List<Server> servers = policy.shop().servers();
    for (int i = 0;
        rules != null && pricing.affordable() > servers.size() && i < servers.size();
        i++) {
      rules = withFreeServerOn(rules, servers.get(i), pricing);
    }
    return rules;
  }

  /** Where being on costs a server nothing, a solver's choices between idle and off are noise. */
  private static Policy withFreeServerOn(Policy rules, Server server, Pricing pricing) {
    if (server.costs().activation() > 0 || server.costs().active() > 0) {
      return rules;
    }
    Policy.Rule always = new Policy.Rule(server.name(), null, null);
    List<Policy.Rule> plain =
        rules.rules().stream()
            .map(rule -> rule.server().equals(server.name()) ? always : rule)
            .distinct()
            .toList();

    Policy shorter = new Policy(rules.name(), rules.observation(), plain, rules.priorities());
    return shorter.equals(rules) || pricing.areExact(shorter) ? shorter : rules;
  }

  private static @Nullable Policy cover(AgreeingRules agreeing, Cases reached, Pricing pricing) {
    // Rules that differ on the way from the start are shorter, but may end in another closed class.
    BitSet lasting = pricing.affordable() > 1 ? reached.lasting() : reached.all();
    if (lasting.cardinality() < reached.size()) {
      Policy rules = agreeing.in(reached, lasting);
      if (rules == null) {
        return null;
      } else if (pricing.isAllowed(rules) && pricing.areExact(rules)) {
        return rules;
      }
    }
    // These reach the same states and take the same decisions, so they need no evaluation.
    Policy rules = agreeing.in(reached, reached.all());
    if (rules != null && !pricing.isAllowed(rules)) {
      Cases more = Cases.reachedOrInNeedOfAServer(pricing.policy);
      rules = agreeing.in(more, more.all());
      return rules != null && pricing.isAllowed(rules) ? rules : null;
    }
    return rules;
  }
}
