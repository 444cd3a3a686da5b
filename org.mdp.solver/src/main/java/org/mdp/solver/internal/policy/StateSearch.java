package org.mdp.solver.internal.policy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search for a counterexample by halving sets of states. Interval bounds rule out most sets
 * whole, so its time depends on the expressions, hardly on the size of the shop.
 *
 * @param found a set of which every member is a counterexample
 * @param settled false if the search gave up
 */
record StateSearch<T>(@Nullable T found, boolean settled) {
  private static final int MOST_SETS = 50_000;

  /**
   * Searches depth first.
   *
   * @param refine gives the parts of a set that may hold a counterexample, or null if all of it is
   */
  static <T> StateSearch<T> run(T all, Function<T, @Nullable List<T>> refine) {
    Deque<T> open = new ArrayDeque<>(List.of(all));
    for (int sets = 0; sets < MOST_SETS && !open.isEmpty(); sets++) {
      T set = open.pop();
      List<T> parts = refine.apply(set);
      if (parts == null) {
        return new StateSearch<>(set, true);
      }
      for (int part = parts.size() - 1; part >= 0; part--) {
        open.push(parts.get(part));
      }
    }
    return new StateSearch<>(null, open.isEmpty());
  }

  boolean provedNone() {
    return settled && found == null;
  }
}
