package org.mdp.solver.internal.policy.check;

import org.mdp.solver.input.MachineClass;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.policy.check.StateVariables.Activity;
import org.mdp.solver.internal.policy.check.StateVariables.OfClass;
import org.mdp.solver.internal.policy.check.StateVariables.OfServer;
import org.mdp.solver.internal.policy.check.StateVariables.Sum;

/**
 * Removes from the variables' ranges the values that no state has, by bounds propagation. It never
 * loses a state. Where every range is one value, it tells exactly whether a decision can see that
 * state.
 */
final class Narrowing {
  /** Ranges can creep together one value at a time. Stopping early only leaves them wider. */
  private static final int MOST_ROUNDS = 12;

  private final StateVariables variables;
  private final int[] low;
  private final int[] high;
  private boolean changed = true;
  private boolean empty;

  private Narrowing(StateVariables variables, int[] low, int[] high) {
    this.variables = variables;
    this.low = low;
    this.high = high;
  }

  /** Narrows the ranges in place; false if they hold no state. */
  static boolean leavesStates(StateVariables variables, int[] low, int[] high) {
    Narrowing narrowing = new Narrowing(variables, low, high);
    for (int round = 0; round < MOST_ROUNDS && narrowing.changed && !narrowing.empty; round++) {
      narrowing.round();
    }
    return !narrowing.empty;
  }

  private void round() {
    changed = false;
    for (OfClass counts : variables.classes) {
      bySpares(counts);
    }
    for (OfServer server : variables.servers) {
      if (server.phase() != StateVariables.NONE) {
        byPhase(server);
      }
    }
    for (Sum sum : variables.sums) {
      bySum(sum);
    }
    byDispatch();
  }

  private void bySum(Sum sum) {
    int least = 0;
    int most = 0;
    for (int part : sum.parts) {
      least += low[part];
      most += high[part];
    }
    keep(sum.total, least, most);
    for (int part : sum.parts) {
      keep(part, low[sum.total] - (most - high[part]), high[sum.total] - (least - low[part]));
    }
  }

  private void bySpares(OfClass counts) {
    MachineClass machines = counts.machines();
    int fewest = low[counts.broken()];
    int most = high[counts.broken()];
    keep(counts.working(), machines.working(most), machines.working(fewest));
    keep(counts.sparesLeft(), machines.sparesLeft(most), machines.sparesLeft(fewest));
    if (high[counts.working()] < machines.machines()) {
      keep(counts.sparesLeft(), 0, 0);
    } else if (low[counts.sparesLeft()] > 0) {
      keep(counts.working(), machines.machines(), machines.machines());
    }
  }

  private void byPhase(OfServer server) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (Activity activity : server.activities()) {
      if (activity.lastPhase() < low[server.phase()]
          || activity.firstPhase() > high[server.phase()]) {
        keep(activity.members(), 0, 0);
      } else if (high[activity.members()] > 0) {
        first = Math.min(first, activity.firstPhase());
        last = Math.max(last, activity.lastPhase());
      }
    }
    keep(server.phase(), first, last);
  }

  /**
   * Dispatch leaves no member idle who can repair a machine that waits. So a decision sees at most
   * one such member, whose repair or set-up has just ended.
   */
  private void byDispatch() {
    int idleBesideWork = 0;
    for (OfServer server : variables.servers) {
      if (low[server.idle()] > 0 && hasWork(server.station())) {
        idleBesideWork += low[server.idle()];
        empty |= idleBesideWork > 1 || !canHaveJustEnded(server.station());
      }
    }
    for (int machineClass = 0; machineClass < variables.classes.size(); machineClass++) {
      int idle = 0;
      for (OfServer server : variables.servers) {
        idle += repairs(server.station(), machineClass) ? low[server.idle()] : 0;
      }
      if (idle > 1) {
        keep(variables.classes.get(machineClass).waiting(), 0, 0);
      }
    }
  }

  private boolean hasWork(Station station) {
    for (int machineClass = 0; machineClass < variables.classes.size(); machineClass++) {
      if (repairs(station, machineClass)
          && low[variables.classes.get(machineClass).waiting()] > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean canHaveJustEnded(Station station) {
    for (int machineClass = 0; machineClass < variables.classes.size(); machineClass++) {
      OfClass counts = variables.classes.get(machineClass);
      if (repairs(station, machineClass) && low[counts.broken()] < counts.machines().population()) {
        return true;
      }
    }
    return station.needsSetup();
  }

  private static boolean repairs(Station station, int machineClass) {
    return station.dispatched(machineClass) != Station.NONE;
  }

  private void keep(int variable, int from, int to) {
    if (from > high[variable] || to < low[variable] || from > to) {
      empty = true;
    } else if (from > low[variable] || to < high[variable]) {
      low[variable] = Math.max(low[variable], from);
      high[variable] = Math.min(high[variable], to);
      changed = true;
    }
  }
}
