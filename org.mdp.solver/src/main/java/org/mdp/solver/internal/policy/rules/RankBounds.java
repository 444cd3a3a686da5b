package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;

/**
 * The comparisons that rules are made of, and the cases in which each holds. Bound 2c is a lower
 * bound on column c, and bound 2c + 1 an upper one. The tightness of a bound is the number of ranks
 * that it excludes.
 */
final class RankBounds {
  private static final long MOST_BITS = 1L << 26;

  private final Cases cases;

  /**
   * The cases that meet each bound at each tightness. A column that rules cannot read has only
   * tightness 0.
   */
  private final BitSet[][] holding;

  /** Returns null if there are too many values and cases to search for rules. */
  static @Nullable RankBounds of(Cases cases) {
    long values = 0;
    for (int column = 0; column < cases.columns().size(); column++) {
      values += cases.lastRank(column);
    }
    return values * cases.size() <= MOST_BITS ? new RankBounds(cases) : null;
  }

  private RankBounds(Cases cases) {
    this.cases = cases;
    holding = new BitSet[2 * cases.columns().size()][];
    for (int column = 0; column < cases.columns().size(); column++) {
      boolean readable = cases.columns().get(column).expression() != null;
      int last = readable ? cases.lastRank(column) : 0;
      long[][] words = new long[last + 1][(cases.size() + 63) / 64];
      for (int index = 0; index < cases.size(); index++) {
        words[Math.min(last, cases.rank(column, index))][index >> 6] |= 1L << index;
      }
      BitSet[] below = new BitSet[last + 1];
      BitSet[] above = new BitSet[last + 1];
      for (int tightness = last; tightness >= 0; tightness--) {
        below[tightness] = BitSet.valueOf(words[tightness]);
        above[tightness] = BitSet.valueOf(words[last - tightness]);
        if (tightness < last) {
          below[tightness].or(below[tightness + 1]);
          above[tightness].or(above[tightness + 1]);
        }
      }
      holding[2 * column] = below;
      holding[2 * column + 1] = above;
    }
  }

  int count() {
    return holding.length;
  }

  /** The tightest bounds that hold in a case. */
  int[] around(int index) {
    int[] tightness = new int[count()];
    for (int column = 0; 2 * column < count(); column++) {
      if (holding[2 * column].length > 1) {
        tightness[2 * column] = cases.rank(column, index);
        tightness[2 * column + 1] = cases.lastRank(column) - cases.rank(column, index);
      }
    }
    return tightness;
  }

  /** Selects the cases in which all the bounds hold. */
  BitSet within(int[] tightness, BitSet some) {
    BitSet inside = (BitSet) some.clone();
    for (int bound = 0; bound < count(); bound++) {
      if (tightness[bound] > 0) {
        inside.and(holding[bound][tightness[bound]]);
      }
    }
    return inside;
  }

  /**
   * Loosens bounds in the given order, as far as they keep out the forbidden cases.
   *
   * @param onlyDrop whether a bound is either dropped or left as it is
   */
  void loosen(int[] tightness, List<Integer> order, BitSet forbidden, boolean onlyDrop) {
    List<Integer> active = new ArrayList<>();
    for (int bound : order) {
      if (tightness[bound] > 0) {
        active.add(bound);
      }
    }
    BitSet[] passLater = new BitSet[active.size()];
    for (int i = active.size() - 1; i >= 0; i--) {
      passLater[i] = (BitSet) (i + 1 < active.size() ? passLater[i + 1] : forbidden).clone();
      if (i + 1 < active.size()) {
        passLater[i].and(holding[active.get(i + 1)][tightness[active.get(i + 1)]]);
      }
    }
    BitSet passEarlier = (BitSet) forbidden.clone();
    for (int i = 0; i < active.size(); i++) {
      int bound = active.get(i);
      BitSet threats = passLater[i];
      threats.and(passEarlier);
      if (threats.isEmpty()) {
        tightness[bound] = 0;
      }
      while (!onlyDrop
          && tightness[bound] > 0
          && !threats.intersects(holding[bound][tightness[bound] - 1])) {
        tightness[bound]--;
      }
      passEarlier.and(holding[bound][tightness[bound]]);
    }
  }

  /** The bounds as a condition; null if there are none. */
  @Nullable Expression condition(int[] tightness) {
    Block block = Block.everything(cases);
    for (int column = 0; 2 * column < count(); column++) {
      block =
          block.with(
              column, tightness[2 * column], cases.lastRank(column) - tightness[2 * column + 1]);
    }
    return Conditions.of(cases, block);
  }

  /**
   * Whether the bounds leave two of a server's four statuses, which takes two comparisons to say.
   */
  boolean leaveTwoStatuses(int[] tightness, int column) {
    return hasFourStatuses(column) && tightness[2 * column] + tightness[2 * column + 1] == 2;
  }

  private boolean hasFourStatuses(int column) {
    return cases.lastRank(column) == 3
        && cases.columns().get(column).type() == Expression.Type.STATUS;
  }

  /** Scores how long the bounds take to read. */
  int length(int[] tightness) {
    int units = 0;
    for (int column = 0; 2 * column < count(); column++) {
      // A lower bound reads best, and is the safer guess in states that are never reached.
      int own = (tightness[2 * column] == 0 ? 0 : 4) + (tightness[2 * column + 1] == 0 ? 0 : 5);
      if (own > 0 && hasFourStatuses(column)) {
        own = leaveTwoStatuses(tightness, column) ? 10 : Math.min(own, 5);
      } else if (own > 0
          && cases.columns().get(column).expression() instanceof ServerValue value
          && value.attribute() == Attribute.PHASE
          && Conditions.hasSetup(cases.shop(), value)) {
        // The reader must work out whether a phase is one of the set-up or of a repair.
        own += 7;
      }
      units += own;
    }
    return units;
  }
}
