package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.state.ShopState;

/**
 * Numbers the configurations of one server, so that moving a member to a later mode leads to a
 * higher number. It leaves out those that repair more machines than can be broken.
 */
public final class StationSpace {
  public final Station station;
  public final int size;

  // By configuration: how many members have each status.
  public final int[] off;
  public final int[] starting;
  public final int[] idle;
  public final int[] busy;

  /** Where the entries of a configuration start: it has one for each mode with a member in it. */
  public final int[] entryStart;

  // By entry.
  public final int[] entryMode;
  public final int[] entryMembers;

  final long[] keys;
  private final Mode[] modes;
  private final long[] weights;
  private final KeyIndex index;

  StationSpace(Station station, int[] mostBroken, SplittableRandom random) {
    this.station = station;
    modes = station.modes().toArray(Mode[]::new);
    weights = new long[modes.length];
    Arrays.setAll(weights, mode -> random.nextLong());
    Listing listing = new Listing(mostBroken.clone());
    listing.spread(0, station.members(), 0);
    entryStart = listing.starts.add(listing.entries).build().toArray();
    entryMode = listing.entryModes.build().toArray();
    entryMembers = listing.entryMembers.build().toArray();
    size = entryStart.length - 1;
    off = new int[size];
    starting = new int[size];
    idle = new int[size];
    busy = new int[size];
    keys = new long[size];
    for (int configuration = 0; configuration < size; configuration++) {
      for (int entry = entryStart[configuration]; entry < entryStart[configuration + 1]; entry++) {
        withStatus(mode(entry).status())[configuration] += entryMembers[entry];
        keys[configuration] += entryMembers[entry] * weights[entryMode[entry]];
      }
    }
    index = new KeyIndex(keys);
  }

  /** Lists the configurations in descending lexicographic order. */
  private final class Listing {
    final IntStream.Builder starts = IntStream.builder();
    final IntStream.Builder entryModes = IntStream.builder();
    final IntStream.Builder entryMembers = IntStream.builder();
    int entries;

    /** By class: how many more machines can be in repair. */
    private final int[] room;

    private final int[] chosenMode = new int[modes.length];
    private final int[] chosenMembers = new int[modes.length];

    Listing(int[] room) {
      this.room = room;
    }

    void spread(int firstMode, int left, int chosen) {
      if (left == 0) {
        starts.add(entries);
        for (int i = 0; i < chosen; i++, entries++) {
          entryModes.add(chosenMode[i]);
          entryMembers.add(chosenMembers[i]);
        }
        return;
      }
      for (int mode = firstMode; mode < modes.length; mode++) {
        int machineClass = modes[mode].machineClass();
        boolean repairs = machineClass != Mode.NO_CLASS;
        int most = repairs ? Math.min(left, room[machineClass]) : left;
        for (int members = most; members >= (mode + 1 < modes.length ? 1 : left); members--) {
          chosenMode[chosen] = mode;
          chosenMembers[chosen] = members;
          room[repairs ? machineClass : 0] -= repairs ? members : 0;
          spread(mode + 1, left - members, chosen + 1);
          room[repairs ? machineClass : 0] += repairs ? members : 0;
        }
      }
    }
  }

  /** By configuration: how many members have a status. */
  public int[] withStatus(ServerStatus status) {
    return switch (status) {
      case OFF -> off;
      case STARTING -> starting;
      case IDLE -> idle;
      case BUSY -> busy;
    };
  }

  public Mode mode(int entry) {
    return modes[entryMode[entry]];
  }

  /** How many members of a configuration are in a mode. */
  public int members(int configuration, int mode) {
    for (int entry = entryStart[configuration]; entry < entryStart[configuration + 1]; entry++) {
      if (entryMode[entry] == mode) {
        return entryMembers[entry];
      }
    }
    return 0;
  }

  /** How many members of a configuration repair machines of a class. */
  public int busyWith(int configuration, int machineClass) {
    int members = 0;
    for (int entry = entryStart[configuration]; entry < entryStart[configuration + 1]; entry++) {
      members += mode(entry).machineClass() == machineClass ? entryMembers[entry] : 0;
    }
    return members;
  }

  /** The configuration after some members have moved from one mode to another. */
  public int moved(int configuration, int from, int to, int members) {
    return index.find(keys[configuration] + members * (weights[to] - weights[from]));
  }

  /** The configuration after one more member has been switched on, or -1 if none is off. */
  public int switchedOn(int configuration) {
    return off[configuration] == 0
        ? -1
        : moved(configuration, Station.OFF, station.switchedOn(), 1);
  }

  /**
   * The configuration after one member of an entry has been switched off, or -1 if it cannot be.
   */
  public int switchedOff(int configuration, int entry) {
    return mode(entry).canSwitchOff() ? moved(configuration, entryMode[entry], Station.OFF, 1) : -1;
  }

  /** How many members a decision has switched on, given the configuration before dispatch. */
  public int activations(int before, int after) {
    int mode = station.switchedOn();
    return before == after ? 0 : Math.max(0, members(after, mode) - members(before, mode));
  }

  /** What a state shows of the server at this position; -1 if that cannot occur. */
  int configurationOf(ShopState state, int server) {
    long key = 0;
    for (int mode = 0; mode < modes.length; mode++) {
      key += modes[mode].members(state, server) * weights[mode];
    }
    return index.find(key);
  }
}
