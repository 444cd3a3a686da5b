package org.mdp.solver.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mdp.solver.internal.run.Workers;

/**
 * The maximal end components of a process: the largest sets of states in which some policy can stay
 * for ever and visit every state. In a chain they are the closed classes. They are found by
 * removing the choices that leave a strongly connected component, until none does.
 */
final class EndComponents {
  private static final int UNSEEN = -1;

  private final ExplicitProcess process;
  private final int[] states;
  private final int[] stateOfChoice;

  /** The choices that can lead to each state, as sparse rows. */
  private final int[] enteringStart;

  private final int[] entering;
  private final BitSet leaving = new BitSet();
  private final int[] stayingChoices;
  private final int[] component;
  private int components;

  /** Finds the components among the given states, which no move may leave. */
  EndComponents(ExplicitProcess process, int[] states, Workers workers) {
    this.process = process;
    this.states = states;
    stateOfChoice = new int[process.choices()];
    stayingChoices = new int[process.states()];
    component = new int[process.states()];
    enteringStart = new int[process.states() + 2];
    entering = new int[process.moves()];
    indexChoices();
    do {
      workers.checkpoint();
      findStrongComponents();
    } while (removeLeavingChoices());
  }

  /** The states of each end component, and each other state by itself. */
  List<int[]> partition() {
    int[] size = new int[components];
    Arrays.stream(states).forEach(state -> size[component[state]]++);
    List<int[]> parts = new ArrayList<>();
    Arrays.stream(size).forEach(count -> parts.add(new int[count]));
    for (int i = states.length - 1; i >= 0; i--) {
      parts.get(component[states[i]])[--size[component[states[i]]]] = states[i];
    }
    return parts;
  }

  /** The state's position in the partition. */
  int partOf(int state) {
    return component[state];
  }

  boolean isInEndComponent(int state) {
    return stayingChoices[state] > 0;
  }

  /** Whether a choice is sure to keep the process in its state's end component. */
  boolean stays(int choice) {
    return !leaving.get(choice);
  }

  /** Sets the choices of a part so that the process is sure to come to the exit, and takes it. */
  void leadTo(int exit, int[] part, int[] choiceOfState) {
    Arrays.stream(part).forEach(state -> choiceOfState[state] = UNSEEN);
    int[] queue = new int[part.length];
    queue[0] = stateOfChoice[exit];
    choiceOfState[queue[0]] = exit;
    for (int next = 0, count = 1; next < count; next++) {
      for (int i = enteringStart[queue[next]]; i < enteringStart[queue[next] + 1]; i++) {
        int from = stateOfChoice[entering[i]];
        if (stays(entering[i]) && choiceOfState[from] == UNSEEN) {
          choiceOfState[from] = entering[i];
          queue[count++] = from;
        }
      }
    }
  }

  private void indexChoices() {
    for (int state : states) {
      stayingChoices[state] = process.choiceStart[state + 1] - process.choiceStart[state];
      Arrays.fill(stateOfChoice, process.choiceStart[state], process.choiceStart[state + 1], state);
      for (int move = firstMove(state); move < firstMove(state + 1); move++) {
        enteringStart[process.target[move] + 2]++;
      }
    }
    Arrays.parallelPrefix(enteringStart, Integer::sum);
    for (int state : states) {
      for (int choice = process.choiceStart[state];
          choice < process.choiceStart[state + 1];
          choice++) {
        for (int move = process.moveStart[choice]; move < process.moveStart[choice + 1]; move++) {
          entering[enteringStart[process.target[move] + 1]++] = choice;
        }
      }
    }
  }

  private int firstMove(int state) {
    return process.moveStart[process.choiceStart[state]];
  }

  /** Tarjan's algorithm without recursion, on the moves of the choices that are left. */
  private void findStrongComponents() {
    int size = process.states();
    int[] number = new int[size];
    int[] lowest = new int[size];
    int[] nextEntering = Arrays.copyOf(enteringStart, size);
    int[] path = new int[states.length];
    int[] open = new int[states.length];
    int numbered = 0;
    int opened = 0;
    Arrays.fill(component, UNSEEN);
    components = 0;
    for (int root : states) {
      int depth = number[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int state = path[depth];
        if (number[state] == 0) {
          number[state] = ++numbered;
          lowest[state] = numbered;
          open[opened++] = state;
        }
        if (nextEntering[state] < enteringStart[state + 1]) {
          // Following the moves backwards gives the same components.
          int choice = entering[nextEntering[state]++];
          int from = stateOfChoice[choice];
          if (stays(choice) && number[from] == 0) {
            path[++depth] = from;
          } else if (stays(choice) && component[from] == UNSEEN) {
            lowest[state] = Math.min(lowest[state], number[from]);
          }
          continue;
        }
        if (lowest[state] == number[state]) {
          do {
            component[open[--opened]] = components;
          } while (open[opened] != state);
          components++;
        }
        if (--depth >= 0) {
          lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[state]);
        }
      }
    }
  }

  /** A state that loses its last choice takes with it the choices that can lead to it. */
  private boolean removeLeavingChoices() {
    int removedBefore = leaving.cardinality();
    int[] queue = Arrays.copyOf(states, 2 * states.length);
    int count = states.length;
    for (int next = 0; next < count; next++) {
      int state = queue[next];
      for (int i = enteringStart[state]; i < enteringStart[state + 1]; i++) {
        int from = stateOfChoice[entering[i]];
        if (stays(entering[i])
            && (component[from] != component[state] || !isInEndComponent(state))) {
          leaving.set(entering[i]);
          if (--stayingChoices[from] == 0) {
            queue[count++] = from;
          }
        }
      }
    }
    return leaving.cardinality() > removedBefore;
  }
}
