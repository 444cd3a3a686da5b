package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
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
    Bounds bounds = cases.areAllCounts(binding) ? Bounds.of(cases) : null;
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
      List<Candidate> cover = shortestCover(pool, Math.min(MOST_TRIES, EFFORT / cases.size()));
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

  /** Again and again, drops two rules and fills the hole, with new rules grown from inside it. */
  private static List<Candidate> shortestCover(RulePool pool, int tries) {
    Random random = new Random(0);
    List<Candidate> best = complete(new ArrayList<>(), pool);
    int rounds = Math.min(tries / 4, 8 * best.size() - 4);
    for (int round = 0; round < rounds; round++) {
      List<Candidate> cover = new ArrayList<>(best);
      for (int drop = 0; drop < 2 && !cover.isEmpty(); drop++) {
        cover.remove(random.nextInt(cover.size()));
      }
      BitSet hole = unsettled(cover, pool);
      for (int seed = 0; seed < 4; seed++) {
        pool.vary(hole.nextSetBit(random.nextInt(hole.length())));
      }
      if (length(complete(cover, pool)) <= length(best)) {
        best = cover;
      }
    }
    return best;
  }

  /** Adds the rules that settle most for their length, then drops those no longer needed. */
  private static List<Candidate> complete(List<Candidate> cover, RulePool pool) {
    BitSet open = unsettled(cover, pool);
    List<Candidate> candidates = pool.candidates();
    while (!open.isEmpty()) {
      Candidate best = candidates.get(0);
      double bestGain = 0;
      for (Candidate candidate : candidates) {
        if (candidate.settles.intersects(open)) {
          BitSet gained = (BitSet) candidate.settles.clone();
          gained.and(open);
          double gain = (double) gained.cardinality() / candidate.length;
          if (gain > bestGain) {
            best = candidate;
            bestGain = gain;
          }
        }
      }
      cover.add(best);
      open.andNot(best.settles);
    }
    for (int i = 0; i < cover.size(); i++) {
      Candidate candidate = cover.remove(i);
      if (unsettled(cover, pool).isEmpty()) {
        i--;
      } else {
        cover.add(i, candidate);
      }
    }
    return cover;
  }

  private static BitSet unsettled(List<Candidate> cover, RulePool pool) {
    BitSet open = (BitSet) pool.wanted().clone();
    for (Candidate candidate : cover) {
      open.andNot(candidate.settles);
    }
    return open;
  }

  private static int length(List<Candidate> cover) {
    int length = 0;
    for (Candidate candidate : cover) {
      length += candidate.length;
    }
    return length;
  }
}
