package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.optimum.RelativeValues;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * The work on one node: its rule of least regret, and its two children. It reads nothing that
 * changes while it runs, so several can run at once with the same outcome.
 */
final class Expansion {
  private static final int MOST_IMPROVEMENTS = 25;

  /** A bound is refined until it is known to this share of its distance from the cutoff. */
  private static final double BOUND_PRECISION = 0.01;

  /** Trials of local search: for a rule that may turn out good, and for the best so far. */
  private static final int GLANCE_TRIALS = 20;

  static final int THOROUGH_TRIALS = 300;

  private final SearchSpace space;
  private final Allowed everything;
  private final double tolerance;
  private final Workers workers;
  private double incumbent;

  /** A rule that beats the incumbent, if one was found. */
  @Nullable PricedRule found;

  /** The bound of the node, if it needs no children. */
  double settledBound = Double.POSITIVE_INFINITY;

  /** Otherwise these hold all of its policies. */
  final List<SearchNode> children = new ArrayList<>();

  Expansion(
      SearchSpace space, Allowed everything, double incumbent, double tolerance, Workers workers) {
    this.space = space;
    this.everything = everything;
    this.incumbent = incumbent;
    this.tolerance = tolerance;
    this.workers = workers;
  }

  /** The bound from which a node is not worth searching. */
  static double cutoff(double incumbent, double tolerance) {
    return incumbent * (1 - tolerance / 2);
  }

  /** If it is stopped, the node itself is its only child. */
  void run(SearchNode node, double[] guess, boolean polish) {
    try {
      expand(node, guess, polish);
    } catch (StoppedException e) {
      children.clear();
      children.add(node);
    }
  }

  private void expand(SearchNode node, double[] guess, boolean polish) {
    Allowed allowed = everything.under(node.restrictions);
    double[] values = (node.values == null ? guess : node.values).clone();
    RestrictedImprovement relaxed = new RestrictedImprovement(space, allowed, true);
    double bound = Math.max(node.bound, solve(new RelativeValues(relaxed, values)));
    Visits visits = new Evaluation(relaxed.control(), workers).visits();
    Regrets regrets = new Regrets(space, allowed, values, relaxed.liveStates(), visits);
    Optional<Split> split = Split.best(space, allowed, regrets);
    PricedRule candidate = new PricedRule(regrets.rule(), Double.POSITIVE_INFINITY);
    // To first order, the candidate costs the bound plus its regret. It mostly costs more, so
    // it is priced only if twice the regret would do.
    if (polish || split.isEmpty() || bound + 2 * regrets.total() < incumbent) {
      candidate = PricedRule.of(regrets.rule(), space.evaluate(regrets.rule(), workers));
      improve(candidate, values, polish);
    }
    SearchNode refined = new SearchNode(node.restrictions, bound, values);
    if (split.isEmpty()) {
      // Every policy of the node runs as the candidate does.
      settledBound = Double.isFinite(candidate.cost()) ? candidate.cost() : bound;
    } else if (bound >= cutoff(incumbent, tolerance)) {
      settledBound = bound;
    } else {
      children.add(child(refined, allowed, values, split.get().cell(), split.get().one()));
      children.add(child(refined, allowed, values, split.get().cell(), split.get().other()));
    }
  }

  private void improve(PricedRule candidate, double[] values, boolean polish) {
    PricedRule polished = candidate;
    if (polish) {
      polished = LocalSearch.from(space, everything, candidate, values, GLANCE_TRIALS, workers);
    }
    if (polished.beats(incumbent)) {
      polished = LocalSearch.from(space, everything, polished, values, THOROUGH_TRIALS, workers);
    }
    if (polished.beats(incumbent)) {
      found = polished;
      incumbent = polished.cost();
    }
  }

  private SearchNode child(
      SearchNode parent, Allowed allowed, double[] parentValues, int cell, int[] actions) {
    Restriction restrictions = new Restriction(cell, actions, parent.restrictions);
    double[] values = parentValues.clone();
    RelativeValues relaxed =
        new RelativeValues(
            new RestrictedImprovement(space, allowed.with(cell, actions), true), values);
    // The restriction changes values in one place, and this spreads the change before a correction.
    relaxed.smooth(parent.bound, 2, workers);
    double bound = solve(relaxed);
    return new SearchNode(restrictions, Math.max(parent.bound, bound), values);
  }

  /** Returns a proved lower bound, however far the iteration gets. */
  private double solve(RelativeValues relaxed) {
    double cutoff = cutoff(incumbent, tolerance);
    PolicyIteration iteration = space.iterate(relaxed, workers);
    while (iteration.improvements() < MOST_IMPROVEMENTS
        && iteration.bounds().lower() < cutoff
        && iteration.bounds().width() > BOUND_PRECISION * (cutoff - iteration.bounds().upper())
        && !iteration.converged(tolerance / 100)) {
      iteration.step(
          Math.max(tolerance / 100, BOUND_PRECISION * (1 - iteration.bounds().lower() / cutoff)),
          workers);
    }
    return iteration.bounds().lower();
  }
}
