package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the sets of nodes that a chain, once in them, never leaves. */
public final class ClosedClasses {
  /** The quick test for a single class gives up after so many passes over the nodes. */
  private static final int MOST_PASSES = 12;

  private ClosedClasses() {}

  /** Each class as its nodes in ascending order. */
  public static List<int[]> of(Chain chain) {
    int last = chain.size - 1;
    return isReachedByAll(chain, last)
        ? List.of(chain.reachedFrom(last, new BitSet()))
        : find(chain, true);
  }

  /**
   * In most shops everything can come to be broken, which a few passes show far sooner than a
   * depth-first search does. False if they do not show it.
   */
  private static boolean isReachedByAll(Chain chain, int goal) {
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

  /** All strongly connected components, closed or not, each after those that it leads to. */
  static List<int[]> components(Chain chain) {
    return find(chain, false);
  }

  /** Tarjan's algorithm, without recursion. */
  private static List<int[]> find(Chain chain, boolean closedOnly) {
    int[] order = new int[chain.size];
    int[] low = new int[chain.size];
    int[] component = new int[chain.size];
    int[] nextMove = Arrays.copyOf(chain.moveStart, chain.size);
    int[] path = new int[chain.size];
    int[] open = new int[chain.size];
    int visited = 0;
    int opened = 0;
    List<int[]> classes = new ArrayList<>();
    for (int root = 0; root < chain.size; root++) {
      int depth = order[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (order[node] == 0) {
          order[node] = ++visited;
          low[node] = visited;
          open[opened++] = node;
        }
        if (nextMove[node] < chain.moveStart[node + 1]) {
          int to = chain.target[nextMove[node]];
          if (order[to] == 0) {
            path[++depth] = to;
          } else {
            nextMove[node]++;
            if (component[to] == 0) {
              low[node] = Math.min(low[node], low[to]);
            }
          }
          continue;
        }
        depth--;
        if (low[node] == order[node]) {
          int end = opened;
          do {
            component[open[--opened]] = order[node];
          } while (open[opened] != node);
          if (!closedOnly || isClosed(chain, component, open, opened, end)) {
            int[] members = Arrays.copyOfRange(open, opened, end);
            Arrays.sort(members);
            classes.add(members);
          }
        }
      }
    }
    return classes;
  }

  private static boolean isClosed(Chain chain, int[] component, int[] nodes, int first, int end) {
    for (int i = first; i < end; i++) {
      for (int move = chain.moveStart[nodes[i]]; move < chain.moveStart[nodes[i] + 1]; move++) {
        if (component[chain.target[move]] != component[nodes[i]]) {
          return false;
        }
      }
    }
    return true;
  }
}
