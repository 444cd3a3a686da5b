package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mdp.solver.internal.evaluation.Visits;

/**
 * What each cell would lose by each action, to first order: over its states, how often a decision
 * falls there, times how much worse the action is than that state's own best.
 */
final class Regrets {
  /** States that are passed through, or not reached at all, count just enough to settle a cell. */
  private static final double PASSING = 1e-13;

  private static final double UNREACHED = 1e-19;

  private final SearchSpace space;
  private final Allowed allowed;
  private final double[] values;
  private final BitSet live;
  private final Visits visits;
  private final double scale;
  private final double[] actionValue;
  private final int[] best;
  private final double[] least;
  private final double[] regret;
  private final BitSet reached = new BitSet();

  Regrets(SearchSpace space, Allowed allowed, double[] values, BitSet live, Visits visits) {
    this.space = space;
    this.allowed = allowed;
    this.values = values;
    this.live = live;
    this.visits = visits;
    scale = space.process.machinery.largestFailureRate();
    actionValue = new double[space.actions.count()];
    best = new int[space.cells];
    least = new double[space.cells];
    regret = new double[space.cells * space.actions.count()];
    for (int cell = 0; cell < space.cells; cell++) {
      weigh(cell);
    }
  }

  private void weigh(int cell) {
    int offset = cell * actionValue.length;
    boolean fixed = allowed.isFixed(cell);
    for (int place = space.memberStart[cell]; place < space.memberStart[cell + 1]; place++) {
      if (visits.reached(space.member[place])) {
        reached.set(cell);
      }
      if (!fixed && live.get(space.member[place])) {
        double own = price(cell, place);
        double weight = weight(place);
        for (int action : allowed.list(cell)) {
          regret[offset + action] += weight * (actionValue[action] - own);
        }
      }
    }
    least[cell] = Double.POSITIVE_INFINITY;
    for (int action : allowed.list(cell)) {
      if (regret[offset + action] <= least[cell]) {
        least[cell] = regret[offset + action];
        best[cell] = action;
      }
    }
  }

  /** Fills in the values of a member's allowed actions, and returns the least. */
  private double price(int cell, int place) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int action : allowed.list(cell)) {
      actionValue[action] = space.actionValue(place, action, values);
      cheapest = Math.min(cheapest, actionValue[action]);
    }
    return cheapest;
  }

  private double weight(int place) {
    int state = space.member[place];
    return visits.rate(state) + scale * (visits.reached(state) ? PASSING : UNREACHED);
  }

  /** Gives each cell its action of least regret. */
  CellRule rule() {
    return new CellRule(best);
  }

  /** The regret of that rule. */
  double total() {
    return Arrays.stream(least).sum();
  }

  int best(int cell) {
    return best[cell];
  }

  double least(int cell) {
    return least[cell];
  }

  double of(int cell, int action) {
    return regret[cell * actionValue.length + action];
  }

  boolean reached(int cell) {
    return reached.get(cell);
  }

  /** For each set of actions, the regret if each state may still take its best within the set. */
  double[] within(int cell, List<int[]> sets) {
    double[] sums = new double[sets.size()];
    for (int place = space.memberStart[cell]; place < space.memberStart[cell + 1]; place++) {
      if (visits.reached(space.member[place])) {
        double own = price(cell, place);
        for (int i = 0; i < sums.length; i++) {

          double cheapest = Double.POSITIVE_INFINITY;
          for (int action : sets.get(i)) {
            cheapest = Math.min(cheapest, actionValue[action]);
          }
          sums[i] += weight(place) * (cheapest - own);
        }
      }
    }
    return sums;
  }
}
