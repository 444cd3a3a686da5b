package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.mdp.solver.internal.process.Actions;

/**
 * A way to branch: a class's allowed actions in two sets.
 *
 * @param promise the product of the two sets' regrets, since both bounds should rise
 */
record Split(int observed, BitSet one, BitSet other, double promise) {
  /** Only so many classes, those of most regret, are looked at. */
  private static final int CLASSES = 24;

  /**
   * The best split of each class whose states disagree, the most promising first. Actions that are
   * equally good give no regret, so they are never told apart. Empty if every class that is reached
   * has one action left.
   */
  static List<Split> candidates(SearchSpace space, Allowed allowed, Regrets regrets) {
    List<Integer> open = new ArrayList<>();
    for (int observed = 0; observed < space.classes; observed++) {
      if (regrets.reached(observed) && !allowed.isFixed(observed)) {
        open.add(observed);
      }
    }
    open.sort(Comparator.comparingDouble(observed -> -regrets.least(observed)));
    List<Split> splits = new ArrayList<>();
    for (int observed : open.subList(0, Math.min(CLASSES, open.size()))) {
      if (splits.isEmpty() || regrets.least(observed) > 1e-3 * regrets.least(open.get(0))) {
        splits.add(best(space.actions, observed, allowed.of(observed), regrets));
      }
    }
    splits.sort(Comparator.comparingDouble(split -> -split.promise));
    return splits;
  }

  /** Tries the best action against the rest, and each server's count against a threshold. */
  private static Split best(Actions actions, int observed, BitSet allowed, Regrets regrets) {
    List<BitSet> sets = new ArrayList<>();
    addSides(sets, allowed, action -> action == regrets.best(observed));
    for (int each = 0; each < actions.servers(); each++) {
      int server = each;
      int on = actions.on(regrets.best(observed), server);
      addSides(sets, allowed, action -> actions.on(action, server) < on);
      addSides(sets, allowed, action -> actions.on(action, server) > on);
    }
    double[] regret = regrets.within(observed, sets);
    int best = 0;
    for (int i = 2; i < regret.length; i += 2) {
      best = regret[i] * regret[i + 1] >= regret[best] * regret[best + 1] ? i : best;
    }
    return new Split(observed, sets.get(best), sets.get(best + 1), regret[best] * regret[best + 1]);
  }

  private static void addSides(List<BitSet> sets, BitSet allowed, IntPredicate first) {
    BitSet one = new BitSet();
    BitSet other = new BitSet();
    for (int action = allowed.nextSetBit(0); action >= 0; action = allowed.nextSetBit(action + 1)) {
      (first.test(action) ? one : other).set(action);
    }
    if (!one.isEmpty() && !other.isEmpty()) {
      sets.add(one);
      sets.add(other);
    }
  }
}
