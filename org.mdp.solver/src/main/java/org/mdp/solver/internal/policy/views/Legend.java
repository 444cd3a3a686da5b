package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mdp.solver.internal.policy.cases.ActionList;

/** The actions that a map shows, from the fewest members on to the most. */
final class Legend {
  private final ActionList actions;
  private final boolean[] listed;
  private final List<Integer> shown = new ArrayList<>();

  Legend(ActionList actions) {
    this.actions = actions;
    listed = new boolean[actions.size()];
  }

  void add(int action) {
    if (!listed[action]) {
      listed[action] = true;
      shown.add(action);
    }
  }

  /** Settles the positions, once all actions have been added. */
  List<List<String>> words() {
    shown.sort(Comparator.comparingInt(actions::membersOn));
    List<List<String>> words = new ArrayList<>();
    for (int action : shown) {
      words.add(actions.words(action));
    }
    return words;
  }

  /** The positions of some actions, the commonest first. */
  List<Integer> positions(Shares shares) {
    List<Integer> positions = new ArrayList<>();
    for (int action : shares.commonestFirst()) {
      positions.add(shown.indexOf(action));
    }
    return positions;
  }
}
