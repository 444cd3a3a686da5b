package org.mdp.solver.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.process.ActionControl;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.Sight;

/** An action for each class of a sight. */
final class ClassRule {
  private final int[] actions;
  private final int hash;

  /** Keeps the array, which must not change afterwards. */
  ClassRule(int[] actions) {
    this.actions = actions;
    hash = Arrays.hashCode(actions);
  }

  static ClassRule allOn(Sight sight, Actions actions) {
    int[] all = new int[sight.classes()];
    Arrays.fill(all, actions.count - 1);
    return new ClassRule(all);
  }

  int action(int observed) {
    return actions[observed];
  }

  int[] copy() {
    return actions.clone();
  }

  ActionControl control(Sight sight, Actions all) {
    return ActionControl.of(sight, all, actions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassRule rule
        && hash == rule.hash
        && Arrays.equals(actions, rule.actions);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
