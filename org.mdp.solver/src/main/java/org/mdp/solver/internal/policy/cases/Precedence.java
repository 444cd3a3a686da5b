package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * Sets of demands that one class of machines be served before another. A set is a long, with a byte
 * for the earlier class and a bit in it for the later.
 */
public final class Precedence {
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private Precedence() {}

  public static long before(int earlier, int later) {
    return 1L << (Byte.SIZE * earlier + later);
  }

  /** The demands that a class come before some other. */
  public static long from(int earlier) {
    return 0xFFL << (Byte.SIZE * earlier);
  }

  /** The demands that some other class come before this one. */
  public static long to(int later) {
    return EVERY_BYTE << later;
  }

  /** All demands that an order meets. */
  public static long metBy(List<Integer> order) {
    long met = 0;
    for (int later = 1; later < order.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        met |= before(order.get(earlier), order.get(later));
      }
    }
    return met;
  }

  /** An order that meets demands, and otherwise keeps to the usual one. They must allow one. */
  public static List<Integer> order(long demands, List<Integer> usual) {
    List<Integer> left = new ArrayList<>(usual);
    List<Integer> order = new ArrayList<>();
    for (long open = demands; !left.isEmpty(); ) {
      int next = 0;
      while ((open & to(left.get(next))) != 0) {
        next++;
      }
      open &= ~from(left.get(next));
      order.add(left.remove(next));
    }
    return order;
  }

  /**
   * Demands such that every order that meets them dispatches as a decision does. Two classes are
   * free if one of them can be moved past the other without effect.
   */
  static long of(SolvedPolicy policy, ShopState state, List<Integer> order) {
    long demands = 0;
    for (int later = 1; later < order.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (state.broken(order.get(earlier)) > 0
            && state.broken(order.get(later)) > 0
            && !policy.dispatchesAlike(state, moved(order, later, earlier))
            && (later == earlier + 1
                || !policy.dispatchesAlike(state, moved(order, earlier, later)))) {
          demands |= before(order.get(earlier), order.get(later));
        }
      }
    }
    return demands;
  }

  private static List<Integer> moved(List<Integer> order, int from, int to) {
    List<Integer> moved = new ArrayList<>(order);
    moved.add(to, moved.remove(from));
    return moved;
  }

  /**
   * The order that leaves the least weight of demands unmet, by dynamic programming over the sets
   * of classes. Of equals it is the nearest to the declared one.
   *
   * @param weights of each demand, by the position of its bit
   */
  static List<Integer> closestOrder(double[] weights, int classes) {
    double[] unmet = new double[1 << classes];
    int[] first = new int[unmet.length];
    for (int set = 1; set < unmet.length; set++) {
      unmet[set] = Double.POSITIVE_INFINITY;
      for (int head = 0; head < classes; head++) {
        int rest = set & ~(1 << head);
        double weight = unmet[rest];
        for (int other = 0; other < classes; other++) {
          weight += ((rest >> other) & 1) * weights[Byte.SIZE * other + head];
        }
        if (rest != set && weight < unmet[set]) {
          unmet[set] = weight;
          first[set] = head;
        }
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int set = unmet.length - 1; set != 0; set &= ~(1 << first[set])) {
      order.add(first[set]);
    }
    return order;
  }
}
