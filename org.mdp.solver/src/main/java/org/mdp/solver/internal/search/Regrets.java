package org.mdp.solver.internal.search;

import java.util.BitSet;
import java.util.List;
import org.mdp.solver.internal.evaluation.Visits;

/**
 * What each class would lose by each action, to first order: over its states, how often a decision
 * falls there, times how much worse the action is than that state's own best.
 */
final class Regrets {
  /** States that are passed through, or not reached at all, count just enough to settle a class. */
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
    scale = space.process.failureRate(0);
    actionValue = new double[space.actions.count];
    best = new int[space.classes];
    least = new double[space.classes];
    regret = new double[space.classes * space.actions.count];
    for (int observed = 0; observed < space.classes; observed++) {
      weigh(observed);
    }
  }

  private void weigh(int observed) {
    int offset = observed * actionValue.length;
    boolean fixed = allowed.isFixed(observed);
    for (int place = space.memberStart[observed];
        place < space.memberStart[observed + 1];
        place++) {
      if (visits.reached(space.member[place])) {
        reached.set(observed);
      }
      if (!fixed && live.get(space.member[place])) {
        double own = price(observed, place);
        double weight = weight(place);
        for (int action : allowed.list(observed)) {
          regret[offset + action] += weight * (actionValue[action] - own);
        }
      }
    }
    least[observed] = Double.POSITIVE_INFINITY;
    for (int action : allowed.list(observed)) {
      if (regret[offset + action] <= least[observed]) {
        least[observed] = regret[offset + action];
        best[observed] = action;
      }
    }
  }

  /** Fills in the values of a member's allowed actions, and returns the least. */
  private double price(int observed, int place) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int action : allowed.list(observed)) {
      actionValue[action] = space.actionValue(place, action, values);
      cheapest = Math.min(cheapest, actionValue[action]);
    }
    return cheapest;
  }

  private double weight(int place) {
    int state = space.member[place];
    return visits.rate(state) + scale * (visits.reached(state) ? PASSING : UNREACHED);
  }

  /** Gives each class its action of least regret. */
  ClassRule rule() {
    return new ClassRule(best);
  }

  int best(int observed) {
    return best[observed];
  }

  double least(int observed) {
    return least[observed];
  }

  double of(int observed, int action) {
    return regret[observed * actionValue.length + action];
  }

  boolean reached(int observed) {
    return reached.get(observed);
  }

  /** For each set of actions, the regret if each state may still take its best within the set. */
  double[] within(int observed, List<int[]> sets) {
    double[] sums = new double[sets.size()];
    for (int place = space.memberStart[observed];
        place < space.memberStart[observed + 1];
        place++) {
      if (visits.reached(space.member[place])) {
        double own = price(observed, place);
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
