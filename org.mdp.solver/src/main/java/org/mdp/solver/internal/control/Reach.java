package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.BitSet;
import org.mdp.solver.internal.process.ShopProcess;

/** Finds the states and settings that some decisions can lead to. */
public final class Reach {
  /** The states at which a decision falls. */
  public final BitSet states;

  public final BitSet settings;

  private final ShopProcess process;
  private final Decisions decisions;

  /** Pairs of a backlog and a setting whose events are still to be followed. */
  private int[] pending = new int[64];

  private int pendingSize;

  /** Says what can be decided in a state. */
  @FunctionalInterface
  public interface Decisions {
    /** Calls {@link Reach#add} with each setting that can follow. */
    void follow(int backlog, int state, Reach reach);
  }

  /** From decisions in the given states. */
  public Reach(Partition partition, BitSet seeds, Decisions decisions) {
    this.decisions = decisions;
    process = partition.process();
    states = new BitSet(process.states);
    settings = new BitSet(process.settings);
    Events events = new Events(partition);
    int backlog = 0;
    for (int seed = seeds.nextSetBit(0); seed >= 0; seed = seeds.nextSetBit(seed + 1)) {
      while (seed >= process.stateStart[backlog + 1]) {
        backlog++;
      }
      enter(backlog, seed - process.stateStart[backlog]);
    }
    while (pendingSize > 0) {
      pendingSize -= 2;
      follow(events, pending[pendingSize], pending[pendingSize + 1]);
    }
  }

  public static Reach fromStart(Partition partition, Decisions decisions) {
    return new Reach(partition, BitSet.valueOf(new long[] {1}), decisions);
  }

  private void follow(Events events, int backlog, int setting) {
    events.at(backlog);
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
    if (!settings.get(process.settingStart[backlog] + setting)) {
      settings.set(process.settingStart[backlog] + setting);
      if (pendingSize == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingSize);
      }
      pending[pendingSize++] = backlog;
      pending[pendingSize++] = setting;
    }
  }
}
