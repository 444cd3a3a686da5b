package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * Sets of precedence constraints, each saying that one class of machines is served before another.
 * A set is a long that has a byte for the earlier class, and in it a bit for the later one.
 */
public final class Precedence {
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private Precedence() {}

  public static long before(int earlier, int later) {
    return 1L << (Byte.SIZE * earlier + later);
  }

  /** The constraints that put a class before any other. */
  public static long from(int earlier) {
    return 0xFFL << (Byte.SIZE * earlier);
  }

  /** The constraints that put any other class before this one. */
  public static long to(int later) {
    return EVERY_BYTE << later;
  }

  /** All constraints that an order meets. */
  public static long metBy(List<Integer> order) {
    long met = 0;
    for (int later = 1; later < order.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        met |= before(order.get(earlier), order.get(later));
      }
    }
    return met;
  }

  /**
   * Sorts the classes topologically, and keeps to the usual order where the constraints leave a
   * choice. They must have no cycle.
   */
  public static List<Integer> order(long constraints, List<Integer> usual) {
    List<Integer> left = new ArrayList<>(usual);
    List<Integer> order = new ArrayList<>();
    for (long open = constraints; !left.isEmpty(); ) {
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
   * Finds constraints such that every order which meets them dispatches as a decision does. Two
   * classes are unconstrained if one of them can be moved past the other without effect.
   */
  static long of(SolvedPolicy policy, ShopState state, List<Integer> order) {
    long constraints = 0;
    for (int later = 1; later < order.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (state.broken(order.get(earlier)) > 0
            && state.broken(order.get(later)) > 0
            && !policy.dispatchesAlike(state, moved(order, later, earlier))
            && (later == earlier + 1
                || !policy.dispatchesAlike(state, moved(order, earlier, later)))) {
          constraints |= before(order.get(earlier), order.get(later));
        }
      }
    }
    return constraints;
  }

  private static List<Integer> moved(List<Integer> order, int from, int to) {
    List<Integer> moved = new ArrayList<>(order);
    moved.add(to, moved.remove(from));
    return moved;
  }

  /**
   * Finds the order that leaves the least weight of constraints unmet (the linear ordering
   * problem), by dynamic programming over the sets of classes. Ties go to the order nearest to the
   * declared one.
   *
   * @param weights of each constraint, indexed by the position of its bit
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
