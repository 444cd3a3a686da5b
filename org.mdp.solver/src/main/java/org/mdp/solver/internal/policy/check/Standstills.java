package org.mdp.solver.internal.policy.check;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.state.MachineCounts;

/**
 * The counts at which nothing happens unless a server works, as far as they are sure to be reached.
 * Failures alone lead to them, so no policy can keep the shop away.
 */
final class Standstills {
  /**
   * No more backlogs than this are examined. A solve refuses a policy that stands still at another.
   */
  private static final int MOST_COUNTS = 20_000;

  private Standstills() {}

  /** Each standstill is given as the number broken in every class. */
  static List<int[]> of(Shop shop) {
    Machinery machinery = new Machinery(shop);
    int[] start = new int[shop.classes().size()];
    if (shop.classes().stream().allMatch(machines -> machines.failsWhen() == null)) {
      Arrays.setAll(start, machineClass -> shop.classes().get(machineClass).population());
    }
    List<int[]> standstills = new ArrayList<>();
    Set<IntBuffer> seen = new HashSet<>();
    Deque<int[]> open = new ArrayDeque<>();
    open.push(start);
    for (int visited = 0; visited < MOST_COUNTS && !open.isEmpty(); visited++) {
      int[] broken = open.pop();
      MachineCounts counts = MachineCounts.allWaiting(broken);
      if (machinery.needsServer(counts)) {
        standstills.add(broken);
      }
      for (int machineClass = broken.length - 1; machineClass >= 0; machineClass--) {
        int[] next = broken.clone();
        next[machineClass]++;
        if (machinery.failureRate(machineClass, counts) > 0 && seen.add(IntBuffer.wrap(next))) {
          open.push(next);
        }
      }
    }
    return standstills;
  }
}
