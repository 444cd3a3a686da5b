package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.RulePool.Candidate;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Short rules that cost what a policy does. */
final class ExactRules {
  private static final int MOST_LINES = 24;

  /** A first cover is rarely this much longer than the shortest. */
  private static final int MOST_FIRST_LINES = 3 * MOST_LINES;

  /** Rules tried for a server, times the cases; and the most for few cases. */
  private static final int EFFORT = 1_000_000;

  private static final int MOST_TRIES = 300;

  private ExactRules() {}

  /** Null if they would be too long, or the language cannot say them. */
  static @Nullable Policy find(String name, SolvedPolicy policy, Cases reached, Pricing pricing) {
    Policy rules = cover(name, policy, reached, pricing);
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

    Policy shorter = new Policy(rules.name(), rules.observation(), plain);
    return shorter.equals(rules) || pricing.isThePolicysCost(pricing.costOf(shorter))
        ? shorter
        : rules;
  }

  private static @Nullable Policy cover(
      String name, SolvedPolicy policy, Cases reached, Pricing pricing) {
    // Rules that differ on the way from the start are shorter, but may end in another closed class.
    BitSet lasting = reached.lasting();
    if (lasting.cardinality() < reached.size() && pricing.affordable() > 1) {
      Policy rules = agreeing(name, policy, reached, lasting);
      if (rules == null) {
        return null;
      } else if (isAllowed(policy, rules) && pricing.isThePolicysCost(pricing.costOf(rules))) {
        return rules;
      }
    }
    // These reach the same states and take the same decisions, so they need no evaluation.
    Policy rules = agreeing(name, policy, reached, reached.all());
    if (rules != null && !isAllowed(policy, rules)) {
      Cases more = Cases.reachedOrAllBroken(policy);
      rules = agreeing(name, policy, more, more.all());
      return rules != null && isAllowed(policy, rules) ? rules : null;
    }
    return rules;
  }

  private static boolean isAllowed(SolvedPolicy policy, Policy rules) {
    return PolicyCheck.problems(policy.shop(), rules).isEmpty();
  }

  /** Rules that act as the policy does in the binding cases, and as suits them elsewhere. */
  private static @Nullable Policy agreeing(
      String name, SolvedPolicy policy, Cases cases, BitSet binding) {
    Shop shop = policy.shop();
    RankBounds bounds = cases.areAllCounts(binding) ? RankBounds.of(cases) : null;
    if (bounds == null) {
      return null;
    }
    List<RulePool> pools = new ArrayList<>();
    int linesLeft = MOST_FIRST_LINES;
    for (int server = 0; server < shop.servers().size(); server++) {
      RulePool pool = new RulePool(cases, binding, bounds, shop.servers().get(server), server);
      linesLeft -= pool.settleAll(linesLeft);
      if (linesLeft < 0) {
        return null;
      }
      pools.add(pool);
    }
    List<Policy.Rule> rules = new ArrayList<>();
    for (RulePool pool : pools) {
      List<Candidate> cover = Covers.shortest(pool, Math.min(MOST_TRIES, EFFORT / cases.size()));
      cover.sort((one, other) -> Arrays.compare(other.tightness, one.tightness));
      for (Candidate candidate : cover) {
        rules.add(pool.rule(candidate));
      }
      if (rules.size() > MOST_LINES) {
        return null;
      }
    }
    return new Policy(name, policy.observation(), rules);
  }
}
