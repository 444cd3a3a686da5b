package org.mdp.solver.internal.state;

import java.util.Collections;
import java.util.List;
import org.mdp.solver.input.ServerStatus;

/**
 * What the supervisor does in a state.
 *
 * @param on for each server, how many members are told to be on. Those that cannot be switched off
 *     stay on all the same.
 * @param stopped for each server, the members that are switched off first. Only a group under a
 *     full-information optimum has entries, and only when a count alone would not say what it does;
 *     it may then switch other members on at the same time. Without entries, starting members go
 *     off first, then idle ones, then busy ones, at random among those of one status.
 * @param order the positions of all classes, as dispatch takes them
 */
public record Decision(List<Integer> on, List<List<Stop>> stopped, List<Integer> order) {
  public Decision {
    on = List.copyOf(on);
    stopped = List.copyOf(stopped);
    order = List.copyOf(order);
  }

  /**
   * Members of a group that are switched off.
   *
   * @param machineClass that they are repairing; -1 unless they are busy
   * @param phase 0 if they are idle
   */
  public record Stop(ServerStatus status, int machineClass, int phase, int members) {}

  /** For a shop of one class. */
  public static Decision of(List<Integer> on) {
    return of(on, List.of(0));
  }

  public static Decision of(List<Integer> on, List<Integer> order) {
    return new Decision(on, Collections.nCopies(on.size(), List.of()), order);
  }
}
