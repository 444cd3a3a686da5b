package org.mdp.solver.internal.state;

import org.mdp.solver.input.ServerStatus;

/**
 * A state as a decision sees it. Servers are numbered as declared, and a single one counts 0 or 1.
 * Phases are counted from 1.
 */
public interface ShopState extends MachineCounts {
  /** Of all classes together. */
  int broken();

  int off(int server);

  int starting(int server);

  int idle(int server);

  int busy(int server);

  /** How many members are repairing machines of a class. */
  int busyWith(int server, int machineClass);

  /** How many members are in a phase of their repair of a class. */
  int inPhase(int server, int machineClass, int phase);

  int inSetupPhase(int server, int phase);

  /** The phase of a single server while it is busy or starting, else 0. */
  int phase(int server);

  /** The status of a single server. */
  default ServerStatus status(int server) {
    if (off(server) > 0) {
      return ServerStatus.OFF;
    } else if (starting(server) > 0) {
      return ServerStatus.STARTING;
    }
    return idle(server) > 0 ? ServerStatus.IDLE : ServerStatus.BUSY;
  }
}
