package org.mdp.solver.internal.state;

import java.util.Collections;
import java.util.List;

/**
 * What the supervisor does in a state.
 *
 * @param on for each server, how many members are on afterwards
 * @param stopped for each server, how many busy members are switched off in each phase, from the
 *     first. Only a group under a full-information optimum has entries, and only when it stops a
 *     repair; it may then switch other members on at the same time. Without entries, idle members
 *     are switched off first, then busy ones at random.
 */
public record Decision(List<Integer> on, List<List<Integer>> stopped) {
  public Decision {
    on = List.copyOf(on);
    stopped = List.copyOf(stopped);
  }

  public static Decision of(List<Integer> on) {
    return new Decision(on, Collections.nCopies(on.size(), List.of()));
  }
}
