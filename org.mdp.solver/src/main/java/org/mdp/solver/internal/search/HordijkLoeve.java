package org.mdp.solver.internal.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.control.ActionControl;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * The paper's method for an observation. It steps until the rule, the distribution and the values
 * repeat with some period, then keeps the cheapest rule of that period.
 */
public final class HordijkLoeve {
  public static final int DEFAULT_STEPS = 100_000;

  /** The longest period that is noticed. */
  private static final int LONGEST_PERIOD = 1_024;

  /** The rules of a period are kept until they hold so many actions together. */
  private static final long KEPT_ACTIONS = 8_000_000;

  private static final int PROGRESS_STEPS = 16;

  private final SearchSpace space;
  private final HordijkLoeveStep step;

  /** The distinct rules since the mark. */
  private final Set<CellRule> rules = new LinkedHashSet<>();

  private CellRule markedRule;
  private List<double[]> markedMasses = List.of();
  private List<double[]> markedValues = List.of();
  private long steps;
  private @Nullable Integer period;

  public HordijkLoeve(Partition partition) {
    this(new SearchSpace(partition));
  }

  HordijkLoeve(SearchSpace space) {
    this.space = space;
    step = new HordijkLoeveStep(space);
    markedRule = step.rule();
  }

  /**
   * Compares each step with a mark that moves on ever more rarely, as Brent's cycle search does.
   * The lower bound is only for reports of progress.
   */
  public void run(Budget budget, double lowerBound) {
    Workers workers = budget.workers();
    long limit = budget.iterationLimit(DEFAULT_STEPS);
    long markedAt = steps;
    int window = 1;
    mark();
    while (steps < limit && !budget.stopped()) {
      step.advance(workers);
      steps++;
      if (steps % PROGRESS_STEPS == 0) {
        budget.report(steps, lowerBound, step.upperBound());
      }
      int length = (int) (steps - markedAt);
      if ((long) rules.size() * space.cells <= KEPT_ACTIONS) {
        rules.add(step.rule());
      }
      if (step.rule().equals(markedRule) && repeats(length, budget.tolerance())) {
        period = rules.size();
        return;
      }
      if (length >= window && steps + window < limit) {
        window = (int) Math.min(LONGEST_PERIOD, Math.max(2, steps / 4));
        markedAt = steps;
        mark();
      }
    }
  }

  /** False while only the time has stopped it, and another run would go on. */
  boolean hasEnded() {
    return period != null || steps >= DEFAULT_STEPS;
  }

  public long steps() {
    return steps;
  }

  /** How many rules the steps cycle through; null if a limit came before they repeated. */
  public @Nullable Integer period() {
    return period;
  }

  /** The cheapest of the last rules, or the very last where there is no time to price them. */
  public ActionControl control(Workers workers) {
    return cheapest(workers).control(space);
  }

  CellRule cheapest(Workers workers) {
    PricedRule best = new PricedRule(step.rule(), Double.POSITIVE_INFINITY);
    try {
      for (CellRule rule : rules.size() > 1 ? rules : Set.<CellRule>of()) {
        workers.checkpoint();
        PricedRule priced = PricedRule.of(rule, space.evaluate(rule, workers));
        best = priced.beats(best.cost()) ? priced : best;
      }
    } catch (StoppedException e) {
      return best.rule();
    }
    return best.rule();
  }

  private void mark() {
    markedRule = step.rule();
    markedMasses = step.masses().stream().map(double[]::clone).toList();
    markedValues = step.values().stream().map(double[]::clone).toList();
    rules.clear();
  }

  private boolean repeats(int length, double tolerance) {
    double allowed = tolerance * length * Math.abs(step.stepCost());
    // The start's value never moves, so the span is within twice the largest change.
    return isNear(step.values(), markedValues, allowed / 2)
        && isNear(step.masses(), markedMasses, 1e-3 * tolerance);
  }

  private static boolean isNear(List<double[]> now, List<double[]> marked, double allowed) {
    for (int part = 0; part < now.size(); part++) {
      double[] current = now.get(part);
      double[] earlier = marked.get(part);
      for (int i = 0; i < current.length; i++) {
        if (Math.abs(current[i] - earlier[i]) > allowed + 64 * Math.ulp(current[i])) {
          return false;
        }
      }
    }
    return true;
  }
}
