package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.BitSet;

/** Finds which nodes of a chain lead to which. */
final class Reachability {
  /** The test for a node that all reach gives up after so many passes over the nodes. */
  private static final int MOST_PASSES = 12;

  private Reachability() {}

  /** The nodes that can be reached from one without entering any of some others, ascending. */
  static int[] from(Chain chain, int start, BitSet barred) {
    boolean[] reached = new boolean[chain.size];
    int[] queue = new int[chain.size - barred.cardinality()];
    int count = 0;
    queue[count++] = start;
    reached[start] = true;
    for (int next = 0; next < count; next++) {
      count = follow(chain, queue[next], barred, reached, queue, count);
    }
    for (int node = 0, found = 0; found < count; node++) {
      queue[found] = node;
      found += reached[node] ? 1 : 0;
    }
    return Arrays.copyOf(queue, count);
  }

  /** Queues what a node newly leads to, and returns the queue's new length. */
  private static int follow(
      Chain chain, int node, BitSet barred, boolean[] reached, int[] queue, int queued) {
    int count = queued;
    for (int move = chain.moveStart[node], end = chain.moveStart[node + 1]; move < end; move++) {
      int to = chain.target[move];
      if (!reached[to] && !barred.get(to)) {
        reached[to] = true;
        queue[count++] = to;
      }
    }
    return count;
  }

  /**
   * Whether a few passes up and down the levels show that every node can reach one. That is far
   * quicker than a depth-first search.
   */
  static boolean isReachedByAll(Chain chain, int goal) {
    boolean[] reaches = new boolean[chain.size];
    reaches[goal] = true;
    int left = chain.size - 1;
    for (int pass = 0; pass < MOST_PASSES && left > 0; pass++) {
      for (int step = 0; step < chain.levels; step++) {
        left -= markLevel(chain, pass % 2 == 0 ? chain.levels - 1 - step : step, reaches);
      }
    }
    return left == 0;
  }

  /** Marks the nodes of a level that have a move to a marked one, and counts the new marks. */
  private static int markLevel(Chain chain, int level, boolean[] marked) {
    int count = 0;
    for (int node = chain.levelStart[level + 1] - 1; node >= chain.levelStart[level]; node--) {
      for (int move = chain.moveStart[node];
          !marked[node] && move < chain.moveStart[node + 1];
          move++) {
        marked[node] = marked[chain.target[move]];
        count += marked[node] ? 1 : 0;
      }
    }
    return count;
  }
}
