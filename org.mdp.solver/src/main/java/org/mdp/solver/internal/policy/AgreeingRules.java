package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.RulePool.Candidate;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Writes rules, of at most so many lines, that take a policy's decisions in some of its cases. */
record AgreeingRules(String name, SolvedPolicy policy, int mostLines) {
  /** A first cover is rarely this many times as long as the shortest. */
  private static final int FIRST_COVER = 3;

  /** Rules tried for a server, times the cases; and the most for few cases. */
  private static final int EFFORT = 1_000_000;

  private static final int MOST_TRIES = 300;

  /**
   * Outside the binding cases the rules do what keeps them short. Null if they would be too long,
   * or the language cannot say them.
   */
  @Nullable Policy in(Cases cases, BitSet binding) {
    Shop shop = policy.shop();
    RankBounds bounds = cases.areAllCounts(binding) ? RankBounds.of(cases) : null;
    if (bounds == null) {
      return null;
    }
    List<RulePool> pools = new ArrayList<>();
    int linesLeft = FIRST_COVER * mostLines;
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
      if (rules.size() > mostLines) {
        return null;
      }
    }
    return new Policy(name, policy.observation(), rules);
  }

  /** Rules that are free where all machines are broken may leave every server off there. */
  boolean isAllowed(Policy rules) {
    return PolicyCheck.problems(policy.shop(), rules).isEmpty();
  }
}
