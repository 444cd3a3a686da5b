package org.mdp.solver.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;

/** Gives each backlog its shape, and makes every table only once. */
final class Shapes {
  private static final int[] NO_STATES = {};

  final List<Shape> distinct = new ArrayList<>();

  private final Backlogs backlogs;
  private final Layouts layouts;
  private final Machinery machinery;
  private final Dispatcher dispatcher;
  private final int[] capacity;
  private final boolean costReadsWaiting;

  private final List<int[]> stateLists = new ArrayList<>();

  /** By backlog: a position in the lists of states. */
  private final int[] stateList;

  private final Map<IntTuple, Choices> choices = new HashMap<>();
  private final Map<IntTuple, Shape> shapes = new HashMap<>();

  Shapes(Shop shop, Machinery machinery, Backlogs backlogs, Layouts layouts) {
    this.backlogs = backlogs;
    this.layouts = layouts;
    this.machinery = machinery;
    dispatcher = new Dispatcher(shop, layouts);
    capacity = IntStream.range(0, backlogs.classes).map(dispatcher::capacity).toArray();
    costReadsWaiting = machinery.extraCostReadsWaiting();
    stateList = new int[backlogs.size];
    Map<IntTuple, Integer> known = new HashMap<>();
    for (int backlog = 0; backlog < backlogs.size; backlog++) {
      int justRepaired = 0;
      for (int machineClass = 0; machineClass < backlogs.classes; machineClass++) {
        justRepaired |= backlogs.above(backlog, machineClass) >= 0 ? 1 << machineClass : 0;
      }
      IntTuple key = keyOf(backlog, justRepaired);
      if (known.putIfAbsent(key, stateLists.size()) == null) {
        stateLists.add(listStates(capped(backlog), justRepaired));
      }
      stateList[backlog] = requireNonNull(known.get(key));
    }
  }

  private int[] listStates(int[] broken, int justRepaired) {
    int[] states = new int[layouts.size];
    int count = 0;
    for (int layout = 0; layout < layouts.size; layout++) {
      if (dispatcher.fits(layout, broken) && dispatcher.isSeen(layout, broken, justRepaired)) {
        states[count++] = layout;
      }
    }
    return Arrays.copyOf(states, count);
  }

  /** The counts of a backlog, as far as the servers can tell them apart. */
  private int[] capped(int backlog) {
    int[] broken = new int[backlogs.classes];
    for (int machineClass = 0; machineClass < broken.length; machineClass++) {
      broken[machineClass] =
          Math.min(capacity[machineClass], backlogs.broken(backlog, machineClass));
    }
    return broken;
  }

  private IntTuple keyOf(int backlog, int flags) {
    int[] numbers = Arrays.copyOf(capped(backlog), backlogs.classes + 1);
    numbers[backlogs.classes] = flags;
    return new IntTuple(numbers);
  }

  Shape of(int backlog) {
    boolean needsServer =
        backlogs.failureRate(backlog) == 0 && machinery.needsServer(backlogs.counts(backlog));
    int directions = 1 + 2 * backlogs.classes;
    int[] lists = new int[directions + 2];
    lists[Shape.STAY] = stateList[backlog];
    for (int machineClass = 0; machineClass < backlogs.classes; machineClass++) {
      int below = backlogs.below(backlog, machineClass);
      boolean fails = backlogs.failureRate(backlog, machineClass) > 0;
      lists[Shape.repairOf(machineClass)] = below < 0 ? -1 : stateList[below];
      lists[Shape.failureOf(machineClass)] =
          fails ? stateList[backlogs.above(backlog, machineClass)] : -1;
    }
    lists[directions] = needsServer ? 1 : 0;
    lists[directions + 1] = costReadsWaiting ? backlog : 0;
    Shape shape = shapes.get(new IntTuple(lists));
    if (shape == null) {
      int[][] statesIn = new int[directions][];
      Arrays.setAll(
          statesIn,
          direction -> lists[direction] < 0 ? NO_STATES : stateLists.get(lists[direction]));
      Choices own =
          choices.computeIfAbsent(
              keyOf(backlog, lists[directions]),
              key -> new Choices(layouts, dispatcher, capped(backlog), needsServer));
      StateCursor cursor = new StateCursor(backlogs, layouts);
      shape =
          new Shape(
              distinct.size(),
              layouts,
              dispatcher,
              own,
              statesIn,
              layout -> costReadsWaiting ? machinery.extraCost(cursor.at(backlog, layout)) : 0);
      shapes.put(new IntTuple(lists), shape);
      distinct.add(shape);
    }
    return shape;
  }
}
