package org.mdp.solver.internal.search;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The actions that each class may still take. */
final class Allowed {
  private final int actions;
  private final BitSet pairs;

  private Allowed(int actions, BitSet pairs) {
    this.actions = actions;
    this.pairs = pairs;
  }

  static Allowed everything(SearchSpace space) {
    int actions = space.actions.count;
    BitSet pairs = new BitSet();
    pairs.set(0, Math.multiplyExact(space.classes, actions));
    for (int observed = 0; observed < space.classes; observed++) {
      pairs.set(observed * actions, !space.sight.needsServer(observed));
    }
    return new Allowed(actions, pairs);
  }

  static Allowed only(SearchSpace space, ClassRule rule) {
    BitSet pairs = new BitSet(space.classes * space.actions.count);
    for (int observed = 0; observed < space.classes; observed++) {
      pairs.set(observed * space.actions.count + rule.action(observed));
    }
    return new Allowed(space.actions.count, pairs);
  }

  /** A copy without the actions that some restrictions forbid. */
  Allowed under(@Nullable Restriction restrictions) {
    BitSet fewer = (BitSet) pairs.clone();
    for (Restriction each = restrictions; each != null; each = each.earlier()) {
      BitSet forbidden = each.forbidden();
      for (int action = forbidden.nextSetBit(0);
          action >= 0;
          action = forbidden.nextSetBit(action + 1)) {
        fewer.clear(each.observed() * actions + action);
      }
    }
    return new Allowed(actions, fewer);
  }

  boolean has(int observed, int action) {
    return pairs.get(observed * actions + action);
  }

  BitSet of(int observed) {
    return pairs.get(observed * actions, (observed + 1) * actions);
  }

  int first(int observed) {
    return pairs.nextSetBit(observed * actions) - observed * actions;
  }

  /** The allowed action after this one, or -1. */
  int next(int observed, int action) {
    int found = pairs.nextSetBit(observed * actions + action + 1) - observed * actions;
    return found >= 0 && found < actions ? found : -1;
  }

  boolean isFixed(int observed) {
    return next(observed, first(observed)) < 0;
  }
}
