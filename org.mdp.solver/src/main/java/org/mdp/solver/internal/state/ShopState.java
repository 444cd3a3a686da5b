package org.mdp.solver.internal.state;

import org.mdp.solver.input.ServerStatus;

/** A state as a decision sees it. Servers are numbered as declared; a single one counts 0 or 1. */
public interface ShopState {
  int broken();

  int off(int server);

  int idle(int server);

  int busy(int server);

  /** How many members are busy in a phase, counted from 1. */
  int inPhase(int server, int phase);

  /** The phase of a single server: from 1 while it is busy, else 0. */
  int phase(int server);

  /** The status of a single server. */
  default ServerStatus status(int server) {
    if (off(server) > 0) {
      return ServerStatus.OFF;
    }
    return idle(server) > 0 ? ServerStatus.IDLE : ServerStatus.BUSY;
  }
}
