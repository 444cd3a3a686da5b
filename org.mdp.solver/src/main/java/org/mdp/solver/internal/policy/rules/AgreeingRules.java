package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;

/** Writes rules, of at most so many lines, that take a policy's decisions in some of its cases. */
record AgreeingRules(String name, @Nullable Observation observation, int mostLines) {
  /**
   * Writes rules that agree with the policy in the binding cases, and elsewhere do whatever keeps
   * them short. Returns null if they would be too long, or if the language cannot express them.
   */
  @Nullable Policy in(Cases cases, BitSet binding) {
    RankBounds bounds = areAllCounts(cases, binding) ? RankBounds.of(cases) : null;
    if (bounds == null) {
      return null;
    }
    List<Server> servers = cases.shop().servers();
    List<RulePool> pools = new ArrayList<>();
    int linesLeft = Covers.GREEDY_EXCESS * mostLines;
    for (int server = 0; server < servers.size(); server++) {
      RulePool pool = RulePool.forServer(cases, binding, bounds, server);
      linesLeft -= pool.coverAll(linesLeft);
      if (linesLeft < 0) {
        return null;
      }
      pools.add(pool);
    }
    List<Policy.Rule> rules = new ArrayList<>();
    for (int position = 0; position < servers.size(); position++) {
      Server server = servers.get(position);
      for (RulePool.Candidate candidate : Covers.shortest(pools.get(position), cases)) {
        rules.add(
            new Policy.Rule(
                server.name(),
                candidate.count.expression(cases, server),
                bounds.condition(candidate.tightness)));
      }
      if (rules.size() > mostLines) {
        return null;
      }
    }
    List<Policy.Priority> priorities =
        AgreeingPriorities.shortest(cases, binding, bounds, mostLines - rules.size());
    return priorities == null ? null : new Policy(name, observation, rules, priorities);
  }

  private static boolean areAllCounts(Cases cases, BitSet some) {
    BitSet stopping = new BitSet();
    for (int action = 0; action < cases.actions().size(); action++) {
      stopping.set(action, !cases.actions().isCounts(action));
    }
    for (int index = some.nextSetBit(0);
        index >= 0 && !stopping.isEmpty();
        index = some.nextSetBit(index + 1)) {
      if (stopping.get(cases.action(index))) {
        return false;
      }
    }
    return true;
  }
}
