package org.mdp.solver.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The actions that each cell may still take, in ascending order. The lists are shared. */
final class Allowed {
  private final int[][] lists;

  private Allowed(int[][] lists) {
    this.lists = lists;
  }

  static Allowed everything(SearchSpace space) {
    return new Allowed(space.distinctActions);
  }

  static Allowed only(SearchSpace space, CellRule rule) {
    int[][] lists = new int[space.cells][];
    Arrays.setAll(lists, cell -> new int[] {rule.action(cell)});
    return new Allowed(lists);
  }

  Allowed with(int cell, int[] actions) {
    int[][] fewer = lists.clone();
    fewer[cell] = actions;
    return new Allowed(fewer);
  }

  Allowed under(@Nullable Restriction restrictions) {
    int[][] fewer = lists.clone();
    for (Restriction each = restrictions; each != null; each = each.earlier()) {
      // Of two restrictions on one cell, the later is the narrower.
      if (each.actions().length < fewer[each.cell()].length) {
        fewer[each.cell()] = each.actions();
      }
    }
    return new Allowed(fewer);
  }

  int[] list(int cell) {
    return lists[cell];
  }

  boolean isFixed(int cell) {
    return lists[cell].length == 1;
  }
}
