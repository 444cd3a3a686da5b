package org.mdp.solver.internal.policy;

import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.state.StateFunctions;

/** Reads one server in cases that show everything. */
final class ServerColumns {
  private final Cases states;
  private final boolean group;

  /** The status and then the phase, or a group's busy and then its idle members. */
  private final int first;

  ServerColumns(Cases states, Server server) {
    this.states = states;
    group = server.group();
    first = Column.positionOf(states.columns(), server.name() + (group ? ".busy" : ".status"));
  }

  int busy(int index) {
    return group ? value(first, index) : has(ServerStatus.BUSY, index);
  }

  int idle(int index) {
    return group ? value(first + 1, index) : has(ServerStatus.IDLE, index);
  }

  /** 0 for a group. */
  int phase(int index) {
    return group ? 0 : value(first + 1, index);
  }

  private int has(ServerStatus status, int index) {
    return value(first, index) == StateFunctions.code(status) ? 1 : 0;
  }

  private int value(int column, int index) {
    return (int) states.lowest(column, states.rank(column, index));
  }
}
