package org.mdp.solver.internal.policy.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;

/**
 * A search for a counterexample by interval branch and bound. The bounds rule out most sets of
 * states whole, so its time depends on the expressions and hardly on the size of the shop.
 *
 * @param found a set of which every member is a counterexample
 * @param settled false if the search gave up
 */
record StateSearch<T>(@Nullable T found, boolean settled) {
  /**
   * Limits the number of sets examined times the size of the expressions and of a set. It allows
   * about a tenth of a second.
   */
  private static final long MOST_WORK = 500_000;

  /**
   * So many sets are enough to find one state of the largest shop, however long the expressions.
   */
  private static final int FEWEST_SETS = 1_500;

  /**
   * Searches depth first.
   *
   * @param read the expressions that it bounds on each set
   * @param refine gives the parts of a set that may hold a counterexample, or null if all of it is
   */
  static <T> StateSearch<T> run(
      T all,
      StateVariables variables,
      List<Expression> read,
      Function<T, @Nullable List<T>> refine) {
    long size = 1L + variables.size() / 4;
    for (Expression expression : read) {
      size += size(expression);
    }
    long mostSets = Math.max(FEWEST_SETS, MOST_WORK / size);
    Deque<T> open = new ArrayDeque<>(List.of(all));
    for (int sets = 0; sets < mostSets && !open.isEmpty(); sets++) {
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

  private static long size(Expression expression) {
    long size = 1;
    if (expression instanceof Expression.Call call) {
      for (Expression argument : call.arguments()) {
        size += size(argument);
      }
    }
    return size;
  }

  boolean provedNone() {
    return settled && found == null;
  }
}
