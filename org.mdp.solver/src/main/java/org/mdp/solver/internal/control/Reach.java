package org.mdp.solver.internal.control;

import java.util.BitSet;
import org.mdp.solver.internal.process.ShopProcess;

/** Finds the states and settings that some decisions can lead to from the start. */
public final class Reach {
  /** The states at which a decision falls. */
  public final BitSet states;

  public final BitSet settings;

  private final ShopProcess process;
  private final Decisions decisions;

  // The settings whose events are still to be followed, 64 to a word, and the backlogs that have
  // some.
  private final long[] pending;
  private final boolean[] pendingBacklogs;
  private int lowestPending;

  /** Says what can be decided in a state. */
  @FunctionalInterface
  public interface Decisions {
    /** Calls {@link Reach#add} with each setting that can follow. */
    void follow(int backlog, int state, Reach reach);
  }

  private Reach(Partition partition, Decisions decisions) {
    this.decisions = decisions;
    process = partition.process();
    states = new BitSet(process.states);
    settings = new BitSet(process.settings);
    pending = new long[process.settings / 64 + 1];
    pendingBacklogs = new boolean[process.backlogs.size];
    Events events = new Events(partition);
    enter(0, 0);
    // Taking the backlogs in order keeps the memory that is read close together.
    while (lowestPending < pendingBacklogs.length) {
      int backlog = lowestPending++;
      if (pendingBacklogs[backlog]) {
        pendingBacklogs[backlog] = false;
        followPending(events.at(backlog), backlog);
      }
    }
  }

  private void followPending(Events events, int backlog) {
    int first = process.settingStart[backlog];
    int last = process.settingStart[backlog + 1] - 1;
    for (int word = first >> 6; word <= last >> 6; word++) {
      long own =
          (word == first >> 6 ? -1L << first : -1L) & (word == last >> 6 ? -1L >>> ~last : -1L);
      for (long bits; (bits = pending[word] & own) != 0; ) {
        pending[word] -= Long.lowestOneBit(bits);
        follow(events, backlog, 64 * word + Long.numberOfTrailingZeros(bits) - first);
      }
    }
  }

  public static Reach fromStart(Partition partition, Decisions decisions) {
    return new Reach(partition, decisions);
  }

  private void follow(Events events, int backlog, int setting) {
    for (int event = events.first(setting), end = events.end(setting); event < end; event++) {
      if (!events.decides(setting, event)) {
        add(backlog, events.undecidedSetting(event) - process.settingStart[backlog]);
      } else if (!states.get(events.stateNumber(event))) {
        enter(events.backlog(event), events.state(event));
      }
    }
  }

  private void enter(int backlog, int state) {
    states.set(process.stateStart[backlog] + state);
    decisions.follow(backlog, state, this);
  }

  /** Takes a setting, numbered within its backlog. */
  public void add(int backlog, int setting) {
    int number = process.settingStart[backlog] + setting;
    if (!settings.get(number)) {
      settings.set(number);
      pending[number >> 6] |= 1L << number;
      pendingBacklogs[backlog] = true;
      lowestPending = Math.min(lowestPending, backlog);
    }
  }
}
