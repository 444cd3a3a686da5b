package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.optimum.PolicyIteration;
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

  /** How many splits are tried before one is kept. */
  private static final int PROBES = 4;

  private final SearchSpace space;
  private final Allowed everything;
  private final double tolerance;
  private final Workers workers;
  private double incumbent;

  /** A rule that beats the incumbent, if one was found. */
  @Nullable PricedRule found;

  /** Together they hold every policy of the node that was not priced. */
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
    double bound = Math.max(node.bound, solve(relaxed, values));
    Visits visits = new Evaluation(relaxed.control(), workers).visits();
    Regrets regrets = new Regrets(space, allowed, values, relaxed.liveStates(), visits);
    PricedRule candidate = PricedRule.of(regrets.rule(), space.evaluate(regrets.rule(), workers));
    PricedRule polished = candidate;
    if (polish || candidate.beats(incumbent)) {
      polished = new LocalSearch(space, everything, tolerance, workers).from(candidate, values);
    }
    if (polished.beats(incumbent)) {
      found = polished;
      incumbent = polished.cost();
    }
    List<Split> splits = Split.candidates(space, allowed, regrets);
    if (splits.isEmpty()) {
      // Every policy of the node runs as the candidate does.
      SearchNode leaf =
          new SearchNode(
              node.restrictions,
              Double.isFinite(candidate.cost()) ? candidate.cost() : bound,
              values);
      leaf.closed = true;
      children.add(leaf);
    } else if (bound >= cutoff(incumbent, tolerance)) {
      children.add(new SearchNode(node.restrictions, bound, values));
    } else {
      branch(new SearchNode(node.restrictions, bound, values), values, splits);
    }
  }

  /** Bounds both sides of the most promising splits, and keeps the split that raises them most. */
  private void branch(SearchNode node, double[] values, List<Split> splits) {
    double cutoff = cutoff(incumbent, tolerance);
    double bestScore = -1;
    for (Split split : splits.subList(0, Math.min(PROBES, splits.size()))) {
      SearchNode one = child(node, values, split.observed(), split.other());
      SearchNode other = child(node, values, split.observed(), split.one());
      boolean eliminates = Math.max(one.bound, other.bound) >= cutoff;
      double floor = 1e-4 * (cutoff - node.bound);
      double score = (one.bound - node.bound + floor) * (other.bound - node.bound + floor);
      if (eliminates || score > bestScore) {
        bestScore = score;
        children.clear();
        children.add(one);
        children.add(other);
      }
      if (eliminates) {
        return;
      }
    }
  }

  private SearchNode child(
      SearchNode parent, double[] parentValues, int observed, BitSet forbidden) {
    Restriction restrictions = new Restriction(observed, forbidden, parent.restrictions);
    double[] values = parentValues.clone();
    double bound =
        solve(new RestrictedImprovement(space, everything.under(restrictions), true), values);
    return new SearchNode(restrictions, Math.max(parent.bound, bound), values);
  }

  /** Returns a proved lower bound, however far the iteration gets. */
  private double solve(RestrictedImprovement relaxed, double[] values) {
    double cutoff = cutoff(incumbent, tolerance);
    PolicyIteration iteration = space.iterate(relaxed, values, workers);
    while (iteration.improvements() < MOST_IMPROVEMENTS
        && iteration.bounds().lower() < cutoff
        && iteration.bounds().width() > BOUND_PRECISION * (cutoff - iteration.bounds().upper())
        && !iteration.converged(tolerance / 100)) {
      iteration.step(workers);
    }
    return iteration.bounds().lower();
  }
}
