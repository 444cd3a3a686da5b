package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mdp.solver.input.ServerCosts;

/**
 * The states, settings and events of a level, numbered from 0 within it. Levels that are neither
 * near the bottom nor near the top are all alike, and share one shape.
 */
public final class LevelShape {
  /** The position among the shapes of its process. */
  public final int index;

  public final int[] stateLayout;
  public final int[] settingLayout;

  /** By layout before dispatch: the setting that it gives, or -1 where that is not allowed. */
  public final int[] dispatched;

  // By setting.
  public final double[] serverCost;
  public final double[] serverRate;

  /** The part of the servers' rate at which repairs end. */
  public final double[] endRate;

  /** The state with the same layout; negative in the rare case that no event leads to it. */
  public final int[] settingState;

  /** The state of the level above that a failure leads to; unused at the top. */
  public final int[] failureState;

  /** A setting's events are ends of repair, up to its {@code phaseStart}, then phase changes. */
  public final int[] eventStart;

  public final int[] phaseStart;

  // By event. The state is in the level below for an end of repair, else in this one.
  public final int[] eventState;
  public final double[] eventRate;

  LevelShape(int index, Layouts layouts, int broken, int population, IntFunction<int[]> states) {
    this.index = index;
    stateLayout = states.apply(broken);
    int first = broken == population ? 1 : 0;
    settingLayout =
        IntStream.range(first, layouts.size).filter(l -> isSettled(layouts, l, broken)).toArray();
    int settings = settingLayout.length;
    dispatched = new int[layouts.size];
    Arrays.fill(dispatched, -1);
    for (int setting = 0; setting < settings; setting++) {
      dispatched[settingLayout[setting]] = setting;
    }
    for (int layout = first; layout < layouts.size; layout++) {
      if (layouts.busy[layout] <= broken) {
        dispatched[layout] = dispatched[layouts.dispatch(layout, broken)];
      }
    }
    serverCost = new double[settings];
    serverRate = new double[settings];
    endRate = new double[settings];
    failureState = new int[settings];
    settingState = new int[settings];
    eventStart = new int[settings + 1];
    phaseStart = new int[settings];
    int[] below = states.apply(Math.max(0, broken - 1));
    int[] above = states.apply(Math.min(population, broken + 1));
    Events events = new Events(layouts);
    for (int setting = 0; setting < settings; setting++) {
      int layout = settingLayout[setting];
      serverCost[setting] = serverCost(layouts, layout);
      settingState[setting] = Arrays.binarySearch(stateLayout, layout);
      failureState[setting] = Arrays.binarySearch(above, layouts.dispatch(layout, broken + 1));
      endRate[setting] = events.add(layout, true, below);
      phaseStart[setting] = events.count;
      serverRate[setting] = endRate[setting] + events.add(layout, false, stateLayout);
      eventStart[setting + 1] = events.count;
    }
    eventState = Arrays.copyOf(events.state, events.count);
    eventRate = Arrays.copyOf(events.rate, events.count);
  }

  /** The layouts that a decision can see in a level, in ascending order. */
  static int[] states(Layouts layouts, int broken, int population) {
    return IntStream.range(0, layouts.size)
        .filter(
            layout -> {
              if (broken < population) {
                // One server may be idle while machines wait: it has just ended a repair.
                boolean justEnded = layouts.idle[layout] == 1 && layouts.busy[layout] < broken;
                return justEnded || isSettled(layouts, layout, broken);
              }
              return isSettled(layouts, layout, broken)
                  && (layouts.idle[layout] == 0
                      || layouts.hasLaterPhase(layout)
                      || layouts.canFollowDispatch(layout));
            })
        .toArray();
  }

  private static boolean isSettled(Layouts layouts, int layout, int broken) {
    int busy = layouts.busy[layout];
    return busy == broken || (busy < broken && layouts.idle[layout] == 0);
  }

  private static double serverCost(Layouts layouts, int layout) {
    double cost = 0;
    for (int server = 0; server < layouts.servers; server++) {
      ServerSpace space = layouts.space(server);
      int digit = layouts.digit(layout, server);
      ServerCosts costs = space.server.costs();
      cost += space.busy[digit] * costs.repairing();
      cost += (space.busy[digit] + space.idle[digit]) * costs.active();
    }
    return cost;
  }

  public int states() {
    return stateLayout.length;
  }

  public int settings() {
    return settingLayout.length;
  }

  /** The setting that follows a state when no server is switched. */
  public int unchanged(int state) {
    return dispatched[stateLayout[state]];
  }

  /** The events of a shape while they are being listed. */
  private static final class Events {
    private final Layouts layouts;
    private int[] state = new int[64];
    private double[] rate = new double[64];
    private int count;

    Events(Layouts layouts) {
      this.layouts = layouts;
    }

    /** Lists a layout's ends of repair, or else its phase changes, and returns their total rate. */
    double add(int layout, boolean ends, int[] targets) {
      double total = 0;
      for (int server = 0; server < layouts.servers; server++) {
        ServerSpace space = layouts.space(server);
        int digit = layouts.digit(layout, server);
        for (int entry = space.entryStart[digit]; entry < space.entryStart[digit + 1]; entry++) {
          double eventRate = ends ? space.finishRate(entry) : space.advanceRate(entry);
          if (eventRate > 0) {
            int moved = ends ? space.finished[entry] : space.advanced[entry];
            if (count == state.length) {
              state = Arrays.copyOf(state, 2 * count);
              rate = Arrays.copyOf(rate, 2 * count);
            }
            state[count] =
                Arrays.binarySearch(targets, layout + (moved - digit) * layouts.stride(server));
            rate[count++] = eventRate;
            total += eventRate;
          }
        }
      }
      return total;
    }
  }
}
