package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.optimum.FullInformation;
import org.mdp.solver.internal.optimum.Optimum;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.optimum.RelativeValues;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * Finds the best stationary deterministic admissible policy, and proves it. A node restricts the
 * actions of some cells, and its bound is the optimum with full information under those
 * restrictions. The node of least bound is searched first, so the gap closes from below.
 */
public final class BranchAndBound {
  /** Nodes are expanded in batches, of a size that no thread count changes. */
  private static final int BATCH = 16;

  /** Each node of a batch has its own arrays, so a larger process gets a smaller batch. */
  private static final int PIECES_IN_A_BATCH = 128;

  /** Numbers that open nodes may keep as warm starts. */
  private static final long KEPT_VALUES = 3_000_000;

  /** With the values that they keep, this many open nodes take about 200 MB. */
  private static final int MOST_OPEN_NODES = 1_000_000;

  /** Other methods help once the search has taken so many nodes, or this share of its time. */
  private static final int NODES_BEFORE_HELP = 20_000;

  private static final double TIME_BEFORE_HELP = 0.3;

  /** A batch that is still running at this share of the time makes way for them. */
  private static final double LATEST_HELP = 0.6;

  /** The bound by age ends at this share of the time. */
  private static final double END_OF_AGE_BOUND = 0.7;

  /** The share of the time that Hordijk-Loeve may take. */
  private static final double SEEDING_SHARE = 0.25;

  private static final int SEEDING_PARTS = 5;

  /**
   * One node in so many has its candidate improved by local search, though it is not the best. That
   * gets rarer the longer no better policy is found.
   */
  private static final int POLISH_EVERY = 16;

  private final SearchSpace space;
  private final Allowed everything;
  private final Budget budget;
  private final Predicate<Shop> fits;
  private final PriorityQueue<SearchNode> open =
      new PriorityQueue<>(
          Comparator.<SearchNode>comparingDouble(node -> node.bound)
              .thenComparingLong(node -> -node.order));

  private PricedRule incumbent;
  private double closedBound = Double.POSITIVE_INFINITY;
  private double ageBound;
  private double boundRounding;
  private long expanded;
  private long improvedAt;
  private long created;
  private long keptValues;
  private boolean helped;

  private BranchAndBound(Partition partition, Predicate<Shop> fits, Budget budget) {
    this.budget = budget;
    this.fits = fits;
    space = new SearchSpace(partition);
    everything = Allowed.everything(space);
    incumbent = new PricedRule(CellRule.allOn(space), Double.POSITIVE_INFINITY);
  }

  /**
   * The upper bound is the computed cost of the control; infinite if there was no time for it.
   *
   * @param fits whether there is memory to search another shop as well
   */
  public static Optimum solve(Partition partition, Predicate<Shop> fits, Budget budget) {
    return new BranchAndBound(partition, fits, budget).run();
  }

  private Optimum run() {
    double[] rootValues = RelativeValues.favouringAllOn(space.process);
    add(root(rootValues));
    double proved = lowerBound();
    long limit = budget.iterationLimit(Long.MAX_VALUE);
    try {
      while (isOpen() && expanded < limit && open.size() < MOST_OPEN_NODES && !budget.stopped()) {
        report();
        expandBatch(rootValues, limit);
        proved = lowerBound();
        boolean late = expanded >= NODES_BEFORE_HELP || budget.timeUsed() > TIME_BEFORE_HELP;
        if (!helped && (late || expanded >= limit) && isOpen()) {
          helped = true;
          report();
          if (late) {
            Workers workers = until(END_OF_AGE_BOUND).workers();
            ageBound = AgeBound.raise(space.partition, proved, incumbent.cost(), fits, workers);
            proved = lowerBound();
          }
          seed(rootValues);
        }
      }
    } catch (OutOfMemoryError e) {
      // The nodes have filled a small heap. What they proved still holds.
      open.clear();
      if (!Double.isFinite(incumbent.cost())) {
        throw e;
      }
    }
    incumbent = FreeServers.keptOn(space, incumbent, budget.workers());
    double cost = incumbent.cost();
    Bounds bounds = new Bounds(Math.min(proved, cost), cost, rounding());
    boolean closed = bounds.within(budget.tolerance()) || bounds.withinRounding();
    return new Optimum(incumbent.rule().control(space), bounds, expanded, closed, null);
  }

  private void report() {
    if (Double.isFinite(incumbent.cost())) {
      budget.report(expanded, lowerBound(), incumbent.cost());
    }
  }

  private SearchNode root(double[] values) {
    Workers workers = budget.workers();
    PolicyIteration iteration =
        space.iterate(new RestrictedImprovement(space, everything, true), values, workers);
    try {
      while (!iteration.converged(budget.tolerance() / 10)
          && iteration.improvements() < FullInformation.DEFAULT_IMPROVEMENTS) {
        iteration.step(budget.tolerance() / 10, workers);
      }
      boundRounding = iteration.bounds().rounding();
      offer(PricedRule.of(incumbent.rule(), space.evaluate(incumbent.rule(), workers)));
    } catch (StoppedException e) {
      return new SearchNode(null, iteration.bounds().lower(), values);
    }
    return new SearchNode(null, iteration.bounds().lower(), values);
  }

  private void expandBatch(double[] rootValues, long limit) {
    int fitting = Math.min(BATCH, Math.max(1, PIECES_IN_A_BATCH / space.process.pieces()));
    // Early on, a batch would mostly hold nodes that its first makes needless.
    long size = Math.min(fitting, 1 + expanded / 8);
    List<SearchNode> nodes = new ArrayList<>();
    while (nodes.size() < Math.min(size, limit - expanded) && isOpen()) {
      SearchNode node = open.remove();
      keptValues -= node.values == null ? 0 : node.values.length;
      nodes.add(node);
    }
    Workers workers = budget.inner(() -> !helped && budget.timeUsed() > LATEST_HELP).workers();
    Workers within = nodes.size() == 1 ? workers : workers.alone();
    Expansion[] expansions = new Expansion[nodes.size()];
    Arrays.setAll(
        expansions,
        i -> new Expansion(space, everything, incumbent.cost(), budget.tolerance(), within));
    long first = expanded;
    long period = Math.max(POLISH_EVERY, Long.highestOneBit((expanded - improvedAt) / 4));
    workers.forEach(
        nodes.size(), i -> expansions[i].run(nodes.get(i), rootValues, (first + i) % period == 0));
    expanded += nodes.size();
    for (Expansion expansion : expansions) {
      if (expansion.found != null) {
        offer(expansion.found);
      }
      closedBound = Math.min(closedBound, expansion.settledBound);
      expansion.children.forEach(this::add);
    }
  }

  /**
   * Makes sure that a search which does not close is no worse than the paper's method. Until that
   * ends its rule wanders, so several rules on its way are tried.
   */
  private void seed(double[] rootValues) {
    HordijkLoeve method = new HordijkLoeve(space);
    double start = budget.timeUsed();
    for (int part = 1; part <= SEEDING_PARTS && !method.hasEnded() && !budget.stopped(); part++) {
      Budget share = until(start + SEEDING_SHARE * part / SEEDING_PARTS);
      method.run(share, lowerBound());
      improveAndOffer(method.cheapest(share.workers()), rootValues);
    }
  }

  private void improveAndOffer(CellRule rule, double[] rootValues) {
    PricedRule priced;
    try {
      priced = PricedRule.of(rule, space.evaluate(rule, budget.finishingWorkers()));
    } catch (StoppedException e) {
      return;
    }
    offer(
        LocalSearch.from(
            space, everything, priced, rootValues, Expansion.THOROUGH_TRIALS, budget.workers()));
  }

  private Budget until(double timeUsed) {
    return budget.inner(() -> budget.timeUsed() > timeUsed);
  }

  private void offer(PricedRule rule) {
    if (rule.beats(incumbent.cost())) {
      incumbent = rule;
      improvedAt = expanded;
    }
  }

  private void add(SearchNode node) {
    if (node.bound >= cutoff()) {
      closedBound = Math.min(closedBound, node.bound);
      return;
    }
    if (keptValues + space.process.settings > KEPT_VALUES) {
      node.values = null;
    }
    keptValues += node.values == null ? 0 : node.values.length;
    node.order = created++;
    open.add(node);
  }

  private double cutoff() {
    return Math.min(
        Expansion.cutoff(incumbent.cost(), budget.tolerance()), incumbent.cost() - 3 * rounding());
  }

  private double rounding() {
    double pricing = Double.isFinite(incumbent.cost()) ? PricedRule.ERROR * incumbent.cost() : 0;
    return Math.max(boundRounding, pricing);
  }

  private boolean isOpen() {
    return !open.isEmpty() && Math.max(ageBound, open.element().bound) < cutoff();
  }

  private double lowerBound() {
    double least = open.isEmpty() ? closedBound : Math.min(closedBound, open.element().bound);
    return Math.min(Math.max(ageBound, least), incumbent.cost());
  }
}
