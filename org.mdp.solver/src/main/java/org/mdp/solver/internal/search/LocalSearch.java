package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * Improves a rule along the gradient of its cost. It changes the cells that promise most, more at
 * once while that pays and fewer when it does not, and prices each change exactly before it is
 * kept.
 */
final class LocalSearch {
  private static final int VALUE_STEPS = 2;

  /** The values need only rank the changes. */
  private static final double VALUE_TOLERANCE = 1e-7;

  /** A change that promises less than this share of the cost is not tried. */
  private static final double NEGLIGIBLE = 1e-9;

  private final SearchSpace space;
  private final Allowed everything;
  private final Workers workers;
  private final double[] values;

  /** Changes that were tried alone and did not pay, as cell * actions + action. */
  private final BitSet refuted = new BitSet();

  private PricedRule best;
  private int trials;
  private int batch = Integer.MAX_VALUE;

  private LocalSearch(
      SearchSpace space,
      Allowed everything,
      PricedRule start,
      double[] guess,
      int trials,
      Workers workers) {
    this.space = space;
    this.everything = everything;
    this.best = start;
    this.values = guess.clone();
    this.trials = trials;
    this.workers = workers;
  }

  /** The best rule within so many trials, or so far if it is stopped. The values are a guess. */
  static PricedRule from(
      SearchSpace space,
      Allowed everything,
      PricedRule start,
      double[] guess,
      int trials,
      Workers workers) {
    LocalSearch search = new LocalSearch(space, everything, start, guess, trials, workers);
    try {
      search.run();
    } catch (StoppedException e) {
      return search.best;
    }
    return search.best;
  }

  private void run() {
    Evaluation evaluation = space.evaluate(best.rule(), workers);
    while (evaluation != null && trials > 0) {
      evaluation = improve(regrets(evaluation));
    }
  }

  /** Returns the evaluation of a better rule, or null if none was found. */
  private @Nullable Evaluation improve(Regrets regrets) {
    int[] base = best.rule().copy();
    List<Integer> changes = new ArrayList<>();
    for (int cell = 0; cell < space.cells; cell++) {
      if (!regrets.reached(cell)) {
        // It costs nothing to change, and another change may come to reach it.
        base[cell] = regrets.best(cell);
      } else if (promise(regrets, cell) > NEGLIGIBLE * best.cost()
          && !refuted.get(move(regrets, cell))) {
        changes.add(cell);
      }
    }
    changes.sort(Comparator.comparingDouble(cell -> -promise(regrets, cell)));
    for (; !changes.isEmpty() && trials > 0; trials--) {
      workers.checkpoint();
      batch = Math.min(batch, changes.size());
      int[] actions = base.clone();
      changes.subList(0, batch).forEach(cell -> actions[cell] = regrets.best(cell));
      CellRule rule = new CellRule(actions);
      Evaluation evaluation = space.evaluate(rule, workers);
      PricedRule priced = PricedRule.of(rule, evaluation);
      if (priced.beats(best.cost())) {
        best = priced;
        batch *= 2;
        trials--;
        return evaluation;
      } else if (batch == 1) {
        refuted.set(move(regrets, changes.remove(0)));
      }
      batch = Math.max(1, batch / 4);
    }
    return null;
  }

  private double promise(Regrets regrets, int cell) {
    return regrets.of(cell, best.rule().action(cell)) - regrets.least(cell);
  }

  private int move(Regrets regrets, int cell) {
    return cell * space.actions.count() + regrets.best(cell);
  }

  private Regrets regrets(Evaluation evaluation) {
    RestrictedImprovement fixed =
        new RestrictedImprovement(space, Allowed.only(space, best.rule()), false);
    PolicyIteration iteration = space.iterate(fixed, values, workers);
    for (int step = 0; step < VALUE_STEPS && !iteration.converged(VALUE_TOLERANCE); step++) {
      iteration.step(VALUE_TOLERANCE, workers);
    }
    return new Regrets(space, everything, values, fixed.liveStates(), evaluation.visits());
  }
}
