package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * Improves a rule along the gradient of its cost. Each change is priced exactly before it is kept.
 */
final class LocalSearch {
  private static final int MOST_ROUNDS = 40;
  private static final int SINGLE_CHANGES = 6;
  private static final int VALUE_STEPS = 3;

  private final SearchSpace space;
  private final Allowed everything;
  private final Workers workers;
  private final double tolerance;

  LocalSearch(SearchSpace space, Allowed everything, double tolerance, Workers workers) {
    this.space = space;
    this.everything = everything;
    this.tolerance = tolerance;
    this.workers = workers;
  }

  /** Returns the best rule so far if it is stopped. The values are a starting guess. */
  PricedRule from(PricedRule start, double[] guess) {
    PricedRule best = start;
    double[] values = guess.clone();
    try {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        PricedRule next = improve(best, values);
        boolean worthAnother = next.cost() < best.cost() * (1 - 0.01 * tolerance);
        best = next;
        if (!worthAnother) {
          break;
        }
      }
    } catch (StoppedException e) {
      return best;
    }
    return best;
  }

  private PricedRule improve(PricedRule current, double[] values) {
    ClassRule rule = current.rule();
    Regrets regrets = regrets(rule, values);
    // Classes that are never reached cost nothing to change, and a change may come to reach them.
    int[] base = rule.copy();
    List<Integer> changes = new ArrayList<>();
    for (int observed = 0; observed < space.classes; observed++) {
      if (!regrets.reached(observed)) {
        base[observed] = regrets.best(observed);
      } else if (regrets.of(observed, base[observed]) > regrets.least(observed)) {
        changes.add(observed);
      }
    }
    changes.sort(Comparator.comparingDouble(c -> regrets.least(c) - regrets.of(c, base[c])));
    List<List<Integer>> trials = new ArrayList<>();
    for (int count = changes.size(); count > 1; count /= 3) {
      trials.add(changes.subList(0, count));
    }
    changes.stream().limit(SINGLE_CHANGES).forEach(observed -> trials.add(List.of(observed)));
    for (List<Integer> trial : trials) {
      workers.checkpoint();
      int[] actions = base.clone();
      trial.forEach(observed -> actions[observed] = regrets.best(observed));
      ClassRule changed = new ClassRule(actions);
      PricedRule priced = PricedRule.of(changed, space.evaluate(changed, workers));
      if (priced.beats(current.cost())) {
        return priced;
      }
    }
    return current;
  }

  private Regrets regrets(ClassRule rule, double[] values) {
    RestrictedImprovement fixed =
        new RestrictedImprovement(space, Allowed.only(space, rule), false);
    PolicyIteration iteration = space.iterate(fixed, values, workers);
    for (int step = 0; step < VALUE_STEPS && !iteration.converged(tolerance); step++) {
      iteration.step(workers);
    }
    Visits visits = new Evaluation(fixed.control(), workers).visits();
    return new Regrets(space, everything, values, fixed.liveStates(), visits);
  }
}
