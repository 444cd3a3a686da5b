package org.mdp.solver.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.control.ActionControl;

/** An action for each cell of a partition. */
final class CellRule {
  private final int[] actions;
  private final int hash;

  /** Keeps the array, which must not change afterwards. */
  CellRule(int[] actions) {
    this.actions = actions;
    hash = Arrays.hashCode(actions);
  }

  static CellRule allOn(SearchSpace space) {
    int[] all = new int[space.cells];
    Arrays.fill(all, space.actions.allOn());
    return new CellRule(all);
  }

  int action(int cell) {
    return actions[cell];
  }

  int[] copy() {
    return actions.clone();
  }

  ActionControl control(SearchSpace space) {
    return ActionControl.of(space.partition, space.actions, actions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellRule rule
        && hash == rule.hash
        && Arrays.equals(actions, rule.actions);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
