package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A part of a chain, which is killed where the whole would leave the part.
 *
 * @param kill the rate of leaving, by node of the part
 * @param nodes the numbers that the part's nodes have in the whole, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's input, never compared.
record KilledChain(Chain chain, double[] kill, int[] nodes) {

  /** The nodes that are reached from a start that is not down, before any that is. */
  static KilledChain untilDown(Chain whole, int start, BitSet down) {
    return of(whole, Reachability.from(whole, start, down), new int[whole.size]);
  }

  /**
   * The part on some nodes, given in ascending order.
   *
   * @param position space for a number for each node of the whole; what it holds does not matter
   */
  static KilledChain of(Chain whole, int[] nodes, int[] position) {
    int moves = 0;
    for (int i = 0; i < nodes.length; i++) {
      position[nodes[i]] = i;
      moves += whole.moveStart[nodes[i] + 1] - whole.moveStart[nodes[i]];
    }
    Chain.Builder builder = new Chain.Builder(nodes.length, moves);
    double[] kill = new double[nodes.length];
    int found = Arrays.binarySearch(whole.levelStart, nodes[0]);
    int level = found >= 0 ? found : -found - 2;
    for (int i = 0; i < nodes.length; i++) {
      while (nodes[i] >= whole.levelStart[level + 1]) {
        level++;
      }
      builder.node(level);
      for (int move = whole.moveStart[nodes[i]]; move < whole.moveStart[nodes[i] + 1]; move++) {
        int to = position[whole.target[move]];
        if (to < nodes.length && nodes[to] == whole.target[move]) {
          builder.move(to, whole.rate[move]);
        } else {
          kill[i] += whole.rate[move];
        }
      }
    }
    return new KilledChain(builder.build(), kill, nodes);
  }

  /** The number that a node of the whole has in the part. */
  int positionOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }
}
