package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mdp.solver.internal.control.Actions;

/**
 * A way to branch: a cell's allowed actions in two sets.
 *
 * @param promise the product of the two sets' regrets, since both bounds should rise
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Split(int cell, int[] one, int[] other, double promise) {
  /** Only so many cells, those of most regret, are looked at. */
  private static final int CELLS = 8;

  /**
   * The most promising split. Actions that are equally good give no regret, so they are never told
   * apart; nor are those that no state wants. Empty if every cell that is reached has one action.
   */
  static Optional<Split> best(SearchSpace space, Allowed allowed, Regrets regrets) {
    List<Integer> open = new ArrayList<>();
    for (int cell = 0; cell < space.cells; cell++) {
      if (regrets.reached(cell) && !allowed.isFixed(cell)) {
        open.add(cell);
      }
    }
    open.sort(Comparator.comparingDouble(cell -> -regrets.least(cell)));
    Split best = null;
    for (int cell : open.subList(0, Math.min(CELLS, open.size()))) {
      Split split = ofCell(space.actions, cell, allowed.list(cell), regrets);
      best = best == null || split.promise > best.promise ? split : best;
    }
    return Optional.ofNullable(best);
  }

  /**
   * Tries the best action against the rest, each server's count against a threshold, and the best
   * order against the others.
   */
  private static Split ofCell(Actions actions, int cell, int[] allowed, Regrets regrets) {
    List<int[]> sets = new ArrayList<>();
    addSides(sets, allowed, action -> action == regrets.best(cell));
    for (int each = 0; each < actions.servers(); each++) {
      int server = each;
      int on = actions.on(regrets.best(cell), server);
      addSides(sets, allowed, action -> actions.on(action, server) < on);
      addSides(sets, allowed, action -> actions.on(action, server) > on);
    }
    addSides(sets, allowed, action -> actions.order(action) == actions.order(regrets.best(cell)));
    double[] regret = regrets.within(cell, sets);
    int best = 0;
    for (int i = 2; i < regret.length; i += 2) {
      best = regret[i] * regret[i + 1] >= regret[best] * regret[best + 1] ? i : best;
    }
    return new Split(cell, sets.get(best), sets.get(best + 1), regret[best] * regret[best + 1]);
  }

  private static void addSides(List<int[]> sets, int[] allowed, IntPredicate first) {
    int[] one = new int[allowed.length];
    int[] other = new int[allowed.length];
    int ones = 0;
    int others = 0;
    for (int action : allowed) {
      if (first.test(action)) {
        one[ones++] = action;
      } else {
        other[others++] = action;
      }
    }
    if (ones > 0 && others > 0) {
      sets.add(Arrays.copyOf(one, ones));
      sets.add(Arrays.copyOf(other, others));
    }
  }
}
