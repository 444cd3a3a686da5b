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

  /** Null if they would be too long, or the language cannot say them. */
  static @Nullable Policy find(String name, Cases reached, Pricing pricing) {
    AgreeingRules agreeing = new AgreeingRules(name, pricing.policy.observation(), MOST_LINES);
    // Rules that differ on the way from the start are shorter, but may end in another closed class,
    // or give other figures for the time from the start.
    BitSet lasting = pricing.affordable() > 1 ? reached.lasting() : reached.all();
    Policy shorter = null;
    if (lasting.cardinality() < reached.size()) {
      shorter = agreeing.in(reached, lasting);
      if (shorter == null) {
        return null;
      }
    }
    boolean suffice = shorter != null && pricing.isAllowed(shorter) && pricing.areExact(shorter);
    Policy rules = suffice ? shorter : faithful(agreeing, reached, pricing);
    List<Server> servers = reached.shop().servers();
    if (rules == null || pricing.affordable() <= servers.size()) {
      return rules;
    }
    for (Server server : servers) {
      if (shorter != null && !suffice) {
        rules = shortened(rules, server, rulesFor(server, shorter), pricing);
      }
      // Where being on costs a server nothing, a solver's choices between idle and off are noise.
      if (server.costs().activation() == 0 && server.costs().active() == 0) {
        rules =
            shortened(rules, server, List.of(new Policy.Rule(server.name(), null, null)), pricing);
      }
    }
    return rules;
  }

  /** These reach the same states and take the same decisions, so they need no evaluation. */
  private static @Nullable Policy faithful(AgreeingRules agreeing, Cases reached, Pricing pricing) {
    Policy rules = agreeing.in(reached, reached.all());
    if (rules != null && !pricing.isAllowed(rules)) {
      Cases more = Cases.reachedOrInNeedOfAServer(pricing.policy);
      rules = agreeing.in(more, more.all());
      return rules != null && pricing.isAllowed(rules) ? rules : null;
    }
    return rules;
  }

  /** With other rules for one server, if they are shorter and just as exact. */
  private static Policy shortened(
      Policy rules, Server server, List<Policy.Rule> others, Pricing pricing) {
    List<Policy.Rule> lines = new ArrayList<>();
    for (Server each : pricing.policy.shop().servers()) {
      lines.addAll(each.name().equals(server.name()) ? others : rulesFor(each, rules));
    }
    Policy changed = new Policy(rules.name(), rules.observation(), lines, rules.priorities());
    return changed.source().length() < rules.source().length()
            && pricing.isAllowed(changed)
            && pricing.areExact(changed)
        ? changed
        : rules;
  }

  private static List<Policy.Rule> rulesFor(Server server, Policy policy) {
    return policy.rules().stream().filter(rule -> rule.server().equals(server.name())).toList();
  }
}
