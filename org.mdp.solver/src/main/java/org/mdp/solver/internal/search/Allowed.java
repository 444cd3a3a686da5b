package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The actions that each class may still take, in ascending order. The lists are shared. */
final class Allowed {
  private final int[][] lists;

  private Allowed(int[][] lists) {
    this.lists = lists;
  }

  static Allowed everything(SearchSpace space) {
    int[] all = IntStream.range(0, space.actions.count).toArray();
    int[] someOn = Arrays.copyOfRange(all, 1, all.length);
    int[][] lists = new int[space.classes][];
    Arrays.setAll(lists, observed -> space.sight.needsServer(observed) ? someOn : all);
    return new Allowed(lists);
  }

  static Allowed only(SearchSpace space, ClassRule rule) {
    int[][] lists = new int[space.classes][];
    Arrays.setAll(lists, observed -> new int[] {rule.action(observed)});
    return new Allowed(lists);
  }

  Allowed with(int observed, int[] actions) {
    int[][] fewer = lists.clone();
    fewer[observed] = actions;
    return new Allowed(fewer);
  }

  Allowed under(@Nullable Restriction restrictions) {
    int[][] fewer = lists.clone();
    for (Restriction each = restrictions; each != null; each = each.earlier()) {
      // Of two restrictions on one class, the later is the narrower.
      if (each.actions().length < fewer[each.observed()].length) {
        fewer[each.observed()] = each.actions();
      }
    }
    return new Allowed(fewer);
  }

  int[] list(int observed) {
    return lists[observed];
  }

  boolean isFixed(int observed) {
    return lists[observed].length == 1;
  }
}
