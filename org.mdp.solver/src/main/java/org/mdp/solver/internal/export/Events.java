package org.mdp.solver.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;

/** Lists what can happen next in a setting. */
final class Events {
  /** The state is numbered within its level. */
  record Event(int level, int state, double rate) {}

  private Events() {}

  static List<Event> of(ShopProcess process, int level, int setting) {
    LevelShape shape = process.shape(level);
    List<Event> events = new ArrayList<>();
    for (int event = shape.eventStart[setting]; event < shape.eventStart[setting + 1]; event++) {
      int next = event < shape.phaseStart[setting] ? level - 1 : level;
      events.add(new Event(next, shape.eventState[event], shape.eventRate[event]));
    }
    if (process.failureRate(level) > 0) {
      events.add(new Event(level + 1, shape.failureState[setting], process.failureRate(level)));
    }
    return events;
  }

  static double runningCost(ShopProcess process, int level, int setting) {
    return process.levelCost(level) + process.shape(level).serverCost[setting];
  }

  /** The level of a state or a setting, from where each level's numbers start. */
  static int levelOf(int[] starts, int number) {
    int found = Arrays.binarySearch(starts, number);
    return found >= 0 ? found : -found - 2;
  }
}
