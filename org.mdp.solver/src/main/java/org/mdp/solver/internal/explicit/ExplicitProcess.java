package org.mdp.solver.internal.explicit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * A decision process in discrete time, as sparse rows. Staying put is not stored, which makes each
 * row that of a generator: periodic chains are then no special case.
 */
public final class ExplicitProcess {
  // An upper estimate, with room for growing arrays and for the linear solver.
  private static final long BYTES_OF_STATE = 500;
  private static final long BYTES_OF_CHOICE = 50;
  private static final long BYTES_OF_MOVE = 50;

  private final BitSet starts = new BitSet();
  private int states;
  private int choices;
  private int moves;

  // Each "start" array has an entry for the end too.
  int[] choiceStart = new int[16];
  int[] moveStart = new int[16];
  double[] cost = new double[16];
  private String[] action = new String[16];
  int[] target = new int[16];
  double[] probability = new double[16];

  /** The heap that reading and solving a process of this size may take. */
  public static long heapBytes(long states, long choices, long moves) {
    return BYTES_OF_STATE * states + BYTES_OF_CHOICE * choices + BYTES_OF_MOVE * moves;
  }

  public void addState(boolean start) {
    if (states + 1 == choiceStart.length) {
      choiceStart = Arrays.copyOf(choiceStart, grown(states));
    }
    starts.set(states, start);
    choiceStart[++states] = choices;
  }

  /** Adds a choice to the last state. */
  public void addChoice(String name, double costOfStep) {
    if (choices + 1 == moveStart.length) {
      moveStart = Arrays.copyOf(moveStart, grown(choices));
      cost = Arrays.copyOf(cost, moveStart.length);
      action = Arrays.copyOf(action, moveStart.length);
    }
    // Adding 0 turns -0 into 0.
    cost[choices] = costOfStep + 0.0;
    action[choices] = name;
    moveStart[++choices] = moves;
    choiceStart[states] = choices;
  }

  /** Adds a move to the last choice. */
  public void addMove(int to, double chance) {
    if (to == states - 1 || chance == 0) {
      return;
    }
    if (moves == target.length) {
      target = Arrays.copyOf(target, grown(moves));
      probability = Arrays.copyOf(probability, target.length);
    }
    target[moves] = to;
    probability[moves] = chance;
    moveStart[choices] = ++moves;
  }

  /** Adds another process's choice to the last state, with its targets numbered anew. */
  void copyChoice(ExplicitProcess from, int choice, double costOfStep, IntUnaryOperator renumber) {
    addChoice(from.action(choice), costOfStep);
    for (int move = from.moveStart[choice]; move < from.moveStart[choice + 1]; move++) {
      addMove(renumber.applyAsInt(from.target[move]), from.probability[move]);
    }
  }

  /** Divides the probabilities of the last choice. */
  public void divideMoves(double total) {
    for (int move = moveStart[choices - 1]; move < moves; move++) {
      probability[move] /= total;
    }
  }

  public int states() {
    return states;
  }

  public int choices() {
    return choices;
  }

  public int moves() {
    return moves;
  }

  String action(int choice) {
    return action[choice];
  }

  /** The least size of a cost that is not 0; 0 if all are. */
  double smallestCost() {
    return Arrays.stream(cost).map(Math::abs).filter(size -> size > 0).min().orElse(0);
  }

  /** The state to start from; empty if there are several, or none. */
  OptionalInt onlyStart() {
    return starts.cardinality() == 1 ? starts.stream().findFirst() : OptionalInt.empty();
  }

  /** The states that some policy reaches from a start, ascending; all where none is a start. */
  int[] reachable() {
    BitSet seen = (BitSet) starts.clone();
    if (seen.isEmpty()) {
      seen.set(0, states);
    }
    int[] queue = Arrays.copyOf(seen.stream().toArray(), states);
    int count = seen.cardinality();
    for (int next = 0; next < count; next++) {
      int end = moveStart[choiceStart[queue[next] + 1]];
      for (int move = moveStart[choiceStart[queue[next]]]; move < end; move++) {
        if (!seen.get(target[move])) {
          seen.set(target[move]);
          queue[count++] = target[move];
        }
      }
    }
    return seen.stream().toArray();
  }

  private static int grown(int size) {
    return size + size / 2;
  }
}
