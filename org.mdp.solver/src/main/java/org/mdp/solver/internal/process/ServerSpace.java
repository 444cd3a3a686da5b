package org.mdp.solver.internal.process;

import org.mdp.solver.input.Server;
import org.mdp.solver.internal.state.ShopState;

/**
 * The ways in which the members of one server can be off, idle or in a phase, numbered so that
 * switching on, starting a repair and moving on a phase all lead to a higher number.
 */
public final class ServerSpace {
  private static final int OFF = 0;
  private static final int IDLE = 1;
  private static final int FIRST_PHASE = 2;

  public final Server server;
  public final int phases;
  public final int size;

  // By number. A move that is not possible is -1.
  public final int[] off;
  public final int[] idle;
  public final int[] busy;
  public final int[] activated;
  public final int[] idleStopped;
  final int[] started;

  /** Where the entries of a number start: it has one for each phase that has a member in it. */
  public final int[] entryStart;

  // By entry. The last three are the number after one member of that phase has moved.
  public final int[] phase;
  public final int[] count;
  public final int[] stopped;
  public final int[] finished;
  public final int[] advanced;

  /** At [slots][members]: the ways to put at most so many members into so many slots. */
  private final int[][] ways;

  ServerSpace(Server server) {
    this.server = server;
    phases = server.repair().reachablePhases();
    int slots = phases + FIRST_PHASE;
    ways = new int[slots][server.count() + 1];
    for (int slot = 0; slot < slots; slot++) {
      for (int members = 0; members <= server.count(); members++) {
        ways[slot][members] =
            slot == 0 || members == 0 ? 1 : ways[slot - 1][members] + ways[slot][members - 1];
      }
    }
    size = ways[slots - 1][server.count()];
    off = new int[size];
    idle = new int[size];
    busy = new int[size];
    activated = new int[size];
    idleStopped = new int[size];
    started = new int[size];
    entryStart = new int[size + 1];
    phase = new int[phases * ways[slots - 1][server.count() - 1]];
    count = new int[phase.length];
    stopped = new int[phase.length];
    finished = new int[phase.length];
    advanced = new int[phase.length];
    int[] members = new int[slots];
    members[OFF] = server.count();
    for (int number = 0; number < size; number++) {
      describe(number, members);
      next(members);
    }
  }

  private void describe(int number, int[] members) {
    off[number] = members[OFF];
    idle[number] = members[IDLE];
    busy[number] = server.count() - members[OFF] - members[IDLE];
    activated[number] = moved(members, OFF, IDLE);
    idleStopped[number] = moved(members, IDLE, OFF);
    started[number] = moved(members, IDLE, FIRST_PHASE);
    int entry = entryStart[number];
    for (int slot = FIRST_PHASE; slot < members.length; slot++) {
      if (members[slot] > 0) {
        phase[entry] = slot - IDLE;
        count[entry] = members[slot];
        stopped[entry] = moved(members, slot, OFF);
        finished[entry] = moved(members, slot, IDLE);
        advanced[entry++] = slot + 1 < members.length ? moved(members, slot, slot + 1) : -1;
      }
    }
    entryStart[number + 1] = entry;
  }

  /** The next counts in descending lexicographic order. */
  private static void next(int[] members) {
    int last = members.length - 1;
    int slot = last - 1;
    while (slot >= 0 && members[slot] == 0) {
      slot--;
    }
    if (slot >= 0) {
      int rest = members[last];
      members[last] = 0;
      members[slot]--;
      members[slot + 1] = rest + 1;
    }
  }

  private int moved(int[] members, int from, int to) {
    if (members[from] == 0) {
      return -1;
    }
    members[from]--;
    members[to]++;
    int number = number(members);
    members[to]--;
    members[from]++;
    return number;
  }

  private int number(int[] members) {
    int number = 0;
    int later = server.count();
    for (int slot = 0; later > members[slot]; slot++) {
      later -= members[slot];
      number += ways[members.length - 1 - slot][later - 1];
    }
    return number;
  }

  /** The number of what a state shows for the server at this position. */
  int number(ShopState state, int position) {
    int[] members = new int[phases + FIRST_PHASE];
    members[OFF] = state.off(position);
    members[IDLE] = state.idle(position);
    for (int slot = FIRST_PHASE; slot < members.length; slot++) {
      members[slot] = state.inPhase(position, 0, slot - IDLE);
    }
    return number(members);
  }

  public int inPhase(int number, int wanted) {
    for (int entry = entryStart[number]; entry < entryStart[number + 1]; entry++) {
      if (phase[entry] == wanted) {
        return count[entry];
      }
    }
    return 0;
  }

  /** The rate at which one of an entry's members goes on to the next phase. */
  public double advanceRate(int entry) {
    return exitRate(entry) * continuation(entry);
  }

  /** The rate at which one of an entry's members ends its repair. */
  public double finishRate(int entry) {
    return exitRate(entry) * (1 - continuation(entry));
  }

  private double exitRate(int entry) {
    return count[entry] * server.repair().rates().get(phase[entry] - 1);
  }

  private double continuation(int entry) {
    return phase[entry] < phases ? server.repair().continuation().get(phase[entry] - 1) : 0;
  }
}
