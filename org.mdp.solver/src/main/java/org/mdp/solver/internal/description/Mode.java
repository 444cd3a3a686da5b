package org.mdp.solver.internal.description;

import java.util.List;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.state.ShopState;

/**
 * One thing that a member of a server can be doing. Moves lead to positions in {@link
 * Station#modes}.
 *
 * @param machineClass of the machine in repair; {@link #NO_CLASS} unless it is busy
 * @param phase from 1 while it is starting or busy, else 0
 * @param costRate per unit of time
 * @param canSwitchOff whether a decision can put it into the mode {@link Station#OFF}
 * @param moves what happens by itself, after an exponential time
 */
public record Mode(
    ServerStatus status,
    int machineClass,
    int phase,
    double costRate,
    boolean canSwitchOff,
    List<Move> moves) {

  public static final int NO_CLASS = -1;

  public Mode {
    moves = List.copyOf(moves);
  }

  /** What a timed move means for the shop. */
  public enum Kind {
    /** One machine of the mode's class is no longer broken. A decision always follows. */
    REPAIR_ENDS,
    /** A decision always follows, and sees the member idle. */
    SETUP_ENDS,
    /** A decision follows only if the change is observed. It leads to a later mode. */
    PHASE_CHANGES
  }

  /** A timed move of one member. */
  public record Move(Kind kind, int to, double rate) {}

  /** How many members of a server are in this mode. */
  public int members(ShopState state, int server) {
    return switch (status) {
      case OFF -> state.off(server);
      case STARTING -> state.inSetupPhase(server, phase);
      case IDLE -> state.idle(server);
      case BUSY -> state.inPhase(server, machineClass, phase);
    };
  }
}
