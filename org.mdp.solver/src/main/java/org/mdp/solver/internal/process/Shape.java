package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mdp.solver.internal.description.Mode;

/**
 * The states, settings and events of a backlog, numbered from 0 within it. Backlogs that are
 * neither short nor nearly full are all alike, and share one shape.
 */
public final class Shape {
  /** The direction of an event that leaves the backlog as it is. */
  public static final int STAY = 0;

  /** The position among the shapes of its process. */
  public final int index;

  public final Choices choices;
  public final int[] stateLayout;

  // By setting.
  public final int[] settingLayout;

  /** The servers' costs, with those extra costs that depend on what the servers do. */
  public final double[] costRate;

  /** The rate of all events but failures. */
  public final double[] serverRate;

  /** The part of it at which repairs end. */
  public final double[] repairRate;

  /** The state with the same layout; negative in the rare case that no event leads to it. */
  public final int[] settingState;

  /** A setting's events are first those that a decision always follows, then its phase changes. */
  public final int[] eventStart;

  public final int[] phaseStart;

  // By event. The state is one of the backlog that the direction leads to.
  public final byte[] eventDirection;
  public final int[] eventState;

  /** For a failure it is 1, to be multiplied by the backlog's failure rate. */
  public final double[] eventRate;

  /** The direction of the end of a repair. */
  public static int repairOf(int machineClass) {
    return 1 + 2 * machineClass;
  }

  /** The direction of a failure. */
  public static int failureOf(int machineClass) {
    return 2 + 2 * machineClass;
  }

  /** The class whose repair ends in a direction, or -1. */
  public static int repairedClass(int direction) {
    return direction % 2 == 1 ? direction / 2 : -1;
  }

  /** The class that fails in a direction, or -1. */
  public static int failedClass(int direction) {
    return direction % 2 == 0 ? direction / 2 - 1 : -1;
  }

  /**
   * Lists the events.
   *
   * @param statesIn by direction, the layouts of the states there; empty where no event goes that
   *     way
   * @param extraCost by layout
   */
  Shape(
      int index,
      Layouts layouts,
      Dispatcher dispatcher,
      Choices choices,
      int[][] statesIn,
      IntToDoubleFunction extraCost) {
    this.index = index;
    this.choices = choices;
    stateLayout = statesIn[STAY];
    settingLayout = choices.settingLayout;
    int settings = settingLayout.length;
    costRate = new double[settings];
    serverRate = new double[settings];
    repairRate = new double[settings];
    settingState = new int[settings];
    eventStart = new int[settings + 1];
    phaseStart = new int[settings];
    EventList events = new EventList(layouts, statesIn);
    for (int setting = 0; setting < settings; setting++) {
      int layout = settingLayout[setting];
      costRate[setting] = serverCost(layouts, layout) + extraCost.applyAsDouble(layout);
      settingState[setting] = events.stateOf[STAY][layout] - 1;
      for (int machineClass = 0; machineClass < layouts.classes; machineClass++) {
        if (statesIn[failureOf(machineClass)].length > 0) {
          events.add(failureOf(machineClass), dispatcher.serve(layout, machineClass, 1), 1);
        }
      }
      serverRate[setting] = events.addMoves(layout, false);
      phaseStart[setting] = events.count;
      for (int event = eventStart[setting]; event < events.count; event++) {
        repairRate[setting] +=
            repairedClass(events.directions[event]) >= 0 ? events.rates[event] : 0;
      }
      serverRate[setting] += events.addMoves(layout, true);
      eventStart[setting + 1] = events.count;
    }
    eventDirection = Arrays.copyOf(events.directions, events.count);
    eventState = Arrays.copyOf(events.states, events.count);
    eventRate = Arrays.copyOf(events.rates, events.count);
  }

  private static double serverCost(Layouts layouts, int layout) {
    double cost = 0;
    for (int server = 0; server < layouts.servers; server++) {
      StationSpace space = layouts.space(server);
      int configuration = layouts.configuration(layout, server);
      for (int entry = space.entryStart[configuration];
          entry < space.entryStart[configuration + 1];
          entry++) {
        cost += space.entryMembers[entry] * space.mode(entry).costRate();
      }
    }
    return cost;
  }

  public int states() {
    return stateLayout.length;
  }

  public int settings() {
    return settingLayout.length;
  }

  /** The setting that follows a phase change into a state, when no decision falls there. */
  public int unchanged(int state) {
    return choices.setting[stateLayout[state]];
  }

  /** The events of a shape while they are being listed. */
  private static final class EventList {
    private final Layouts layouts;

    /** By direction and layout: a state plus 1. */
    private final int[][] stateOf;

    private byte[] directions = new byte[64];
    private int[] states = new int[64];
    private double[] rates = new double[64];
    private int count;

    EventList(Layouts layouts, int[][] statesIn) {
      this.layouts = layouts;
      stateOf = new int[statesIn.length][];
      for (int direction = 0; direction < statesIn.length; direction++) {
        int[] there = statesIn[direction];
        stateOf[direction] = new int[there.length == 0 ? 0 : layouts.size];
        for (int state = 0; state < there.length; state++) {
          stateOf[direction][there[state]] = state + 1;
        }
      }
    }

    /** Lists a layout's phase changes, or else its other timed moves, and returns their rate. */
    double addMoves(int layout, boolean phaseChanges) {
      double total = 0;
      for (int server = 0; server < layouts.servers; server++) {
        StationSpace space = layouts.space(server);
        int configuration = layouts.configuration(layout, server);
        for (int entry = space.entryStart[configuration];
            entry < space.entryStart[configuration + 1];
            entry++) {
          Mode mode = space.mode(entry);
          for (int i = 0; i < mode.moves().size(); i++) {
            Mode.Move move = mode.moves().get(i);
            double rate = space.entryMembers[entry] * move.rate();
            if ((move.kind() == Mode.Kind.PHASE_CHANGES) == phaseChanges && rate > 0) {
              add(
                  move.kind() == Mode.Kind.REPAIR_ENDS ? repairOf(mode.machineClass()) : STAY,
                  layouts.moved(layout, server, space.entryMode[entry], move.to(), 1),
                  rate);
              total += rate;
            }
          }
        }
      }
      return total;
    }

    void add(int direction, int layout, double rate) {
      if (count == states.length) {
        directions = Arrays.copyOf(directions, 2 * count);
        states = Arrays.copyOf(states, 2 * count);
        rates = Arrays.copyOf(rates, 2 * count);
      }
      if (stateOf[direction][layout] == 0) {
        throw new IllegalStateException("an event leads to a state that was not listed");
      }
      directions[count] = (byte) direction;
      states[count] = stateOf[direction][layout] - 1;
      rates[count++] = rate;
    }
  }
}
