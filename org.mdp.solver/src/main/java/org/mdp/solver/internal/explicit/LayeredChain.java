package org.mdp.solver.internal.explicit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.chain.ClosedClasses;

/**
 * Some of a process's moves as a chain in levels. Any graph has such levels: the layers of a
 * breadth-first search that follows moves in both directions.
 */
final class LayeredChain {
  final Chain chain;

  /** The state of each node. */
  final int[] state;

  private final ExplicitProcess process;
  private final IntUnaryOperator firstMove;
  private final IntUnaryOperator endOfMoves;

  private LayeredChain(
      ExplicitProcess process, int[] states, IntUnaryOperator firstMove, IntUnaryOperator end) {
    this.process = process;
    this.firstMove = firstMove;
    this.endOfMoves = end;
    int[] neighbourStart = new int[process.states() + 2];
    int[] neighbours = neighbours(states, neighbourStart);
    int[] level = new int[process.states()];
    state = layers(states, neighbourStart, neighbours, level);
    int[] node = new int[process.states()];
    for (int i = 0; i < state.length; i++) {
      node[state[i]] = i;
    }
    Chain.Builder builder = new Chain.Builder(state.length, neighbours.length / 2);
    for (int from : state) {
      builder.node(level[from]);
      for (int move = firstMove.applyAsInt(from); move < end.applyAsInt(from); move++) {
        builder.move(node[process.target[move]], process.probability[move]);
      }
    }
    chain = builder.build();
  }

  /** The chain on the given states, which no move leaves, under a choice for each state. */
  static LayeredChain under(ExplicitProcess process, int[] states, int[] choice) {
    return new LayeredChain(
        process, states, s -> process.moveStart[choice[s]], s -> process.moveStart[choice[s] + 1]);
  }

  /** As {@link #under}, with the moves of all choices together. */
  static LayeredChain ofAllChoices(ExplicitProcess process, int[] states) {
    return new LayeredChain(
        process,
        states,
        s -> process.moveStart[process.choiceStart[s]],
        s -> process.moveStart[process.choiceStart[s + 1]]);
  }

  /** Gives each closed class as its states. */
  List<int[]> closedClasses() {
    return ClosedClasses.of(chain).stream()
        .map(nodes -> Arrays.stream(nodes).map(node -> state[node]).toArray())
        .toList();
  }

  /** Fills in where each state's neighbours start, by a counting sort. */
  private int[] neighbours(int[] states, int[] start) {
    for (int from : states) {
      for (int move = firstMove.applyAsInt(from); move < endOfMoves.applyAsInt(from); move++) {
        start[from + 2]++;
        start[process.target[move] + 2]++;
      }
    }
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] neighbours = new int[start[start.length - 1]];
    for (int from : states) {
      for (int move = firstMove.applyAsInt(from); move < endOfMoves.applyAsInt(from); move++) {
        neighbours[start[from + 1]++] = process.target[move];
        neighbours[start[process.target[move] + 1]++] = from;
      }
    }
    return neighbours;
  }

  /** The states layer by layer, in the file's order within each. Levels count from 1. */
  private static int[] layers(int[] states, int[] start, int[] neighbours, int[] level) {
    int[] order = new int[states.length];
    int count = 0;
    int levels = 0;
    for (int root : states) {
      int first = count;
      if (level[root] == 0) {
        level[root] = levels + 1;
        order[count++] = root;
      }
      while (first < count) {
        int end = count;
        levels++;
        Arrays.sort(order, first, end);
        for (; first < end; first++) {
          for (int i = start[order[first]]; i < start[order[first] + 1]; i++) {
            if (level[neighbours[i]] == 0) {
              level[neighbours[i]] = levels + 1;
              order[count++] = neighbours[i];
            }
          }
        }
      }
    }
    return order;
  }
}
