package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the sets of nodes that a chain, once in them, never leaves. */
public final class ClosedClasses {
  private ClosedClasses() {}

  /** Each class as its nodes in ascending order. */
  public static List<int[]> of(Chain chain) {
    // In most shops every machine can come to be broken, and then there is only one class.
    int last = chain.size - 1;
    return Reachability.isReachedByAll(chain, last)
        ? List.of(Reachability.from(chain, last, new BitSet()))
        : find(chain, true);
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
