package org.mdp.solver.internal.policy.rules;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.Rules;

/**
 * Writes rules that agree with a policy only in its commonest decisions. They replace thresholds
 * that cost too much.
 */
final class AbridgedRules {
  private static final int MOST_LINES = 16;

  /**
   * Thresholds are easier to read, so they are kept unless they cost this many times as much as the
   * policy.
   */
  private static final double POOR = 1.01;

  /** The shares of the decisions that are kept, from the shortest rules to the longest. */
  private static final List<Double> SHARES = List.of(0.8, 0.9, 0.95, 0.98, 0.99, 0.997, 0.999);

  private AbridgedRules() {}

  /** Longer rules take the place of shorter ones only if they save a third of the extra cost. */
  static Rules orElse(Rules thresholds, String name, Cases cases, RuleAssessor assessor) {
    if (assessor.affordableEvaluations() < SHARES.size()) {
      return thresholds;
    }
    SolvedPolicy policy = assessor.policy;
    AgreeingRules agreeing = new AgreeingRules(name, policy.observation(), MOST_LINES);
    Rules best = thresholds;
    for (double share : SHARES) {
      Double toBeat = best.cost();
      if (toBeat == null || toBeat <= POOR * policy.cost()) {
        break;
      }
      Policy rules = agreeing.in(cases, commonest(cases, share));
      if (rules != null && assessor.isAllowed(rules)) {
        Double cost = assessor.costOf(rules);
        if (cost != null && cost < toBeat - (toBeat - policy.cost()) / 3) {
          best = assessor.asResult(rules, cost);
        }
      }
    }
    return best;
  }

  /**
   * Takes the commonest cases until they hold this share of the decisions, and drops those that
   * rules cannot express.
   */
  private static BitSet commonest(Cases cases, double share) {
    List<Integer> byShare =
        IntStream.range(0, cases.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -cases.share(index)))
            .toList();
    BitSet kept = new BitSet();
    double held = 0;
    for (int i = 0; i < byShare.size() && held < share; i++) {
      int index = byShare.get(i);
      kept.set(index, cases.actions().isCounts(cases.action(index)));
      held += cases.share(index);
    }
    return kept;
  }
}
