package org.mdp.solver.internal.process;

import java.util.Arrays;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Station;

/** Gives waiting machines to idle servers. Sets of classes are bit masks. */
final class Dispatcher {
  private final Layouts layouts;

  /** By class: the servers that can repair it, as they get its machines. */
  private final int[][] serversOf;

  private final boolean anySetup;

  Dispatcher(Shop shop, Layouts layouts) {
    this.layouts = layouts;
    serversOf =
        shop.classes().stream()
            .map(
                machines ->
                    shop.dispatchOrder(machines).stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    anySetup = Station.of(shop).stream().anyMatch(Station::needsSetup);
  }

  /** How many members can repair a class. A longer queue of it makes no difference to dispatch. */
  int capacity(int machineClass) {
    return Arrays.stream(serversOf[machineClass])
        .map(server -> layouts.space(server).station.members())
        .sum();
  }

  /** Whether a layout repairs only machines that are broken. */
  boolean fits(int layout, int[] broken) {
    for (int machineClass = 0; machineClass < broken.length; machineClass++) {
      if (layouts.inRepair(layout, machineClass) > broken[machineClass]) {
        return false;
      }
    }
    return true;
  }

  /** The classes that have a waiting machine and an idle server that can repair it. */
  int servable(int layout, int[] broken) {
    int idleFor = 0;
    for (int server = 0; server < layouts.servers; server++) {
      idleFor |=
          layouts.idle(layout, server) > 0 ? layouts.space(server).station.repairableClasses() : 0;
    }
    return idleFor & waiting(layout, broken);
  }

  private int waiting(int layout, int[] broken) {
    int waiting = 0;
    for (int machineClass = 0; machineClass < broken.length; machineClass++) {
      waiting |=
          layouts.inRepair(layout, machineClass) < broken[machineClass] ? 1 << machineClass : 0;
    }
    return waiting;
  }

  /** The layout once all classes have been served in an order. */
  int dispatch(int layout, int[] broken, int order) {
    int result = layout;
    for (int position = 0; position < broken.length; position++) {
      int machineClass = Orders.classAt(order, position);
      result =
          serve(
              result, machineClass, broken[machineClass] - layouts.inRepair(result, machineClass));
    }
    return result;
  }

  /** The layout once up to so many machines of one class have gone to idle servers. */
  int serve(int layout, int machineClass, int machines) {
    int result = layout;
    int left = machines;
    for (int turn = 0; turn < serversOf[machineClass].length && left > 0; turn++) {
      int server = serversOf[machineClass][turn];
      int taken = Math.min(left, layouts.idle(result, server));
      if (taken > 0) {
        Station station = layouts.space(server).station;
        result =
            layouts.moved(result, server, station.idle(), station.dispatched(machineClass), taken);
        left -= taken;
      }
    }
    return result;
  }

  /**
   * Whether a decision can see a layout. At most one member is idle beside work that it could do,
   * and that one has just ended a repair or its set-up.
   *
   * @param justRepaired the classes of which one more machine can have been broken just before
   */
  boolean isSeen(int layout, int[] broken, int justRepaired) {
    int waiting = waiting(layout, broken);
    int unused = 0;
    boolean justFreed = true;
    for (int server = 0; server < layouts.servers; server++) {
      Station station = layouts.space(server).station;
      if (layouts.idle(layout, server) > 0 && (station.repairableClasses() & waiting) != 0) {
        unused += layouts.idle(layout, server);
        justFreed = station.needsSetup() || (station.repairableClasses() & justRepaired) != 0;
      }
    }
    boolean onlyFailuresLeadHere = broken.length == 1 && justRepaired == 0 && !anySetup;
    return unused <= 1
        && justFreed
        && !(onlyFailuresLeadHere && broken[0] > 0 && passesOverIdle(layout));
  }

  /**
   * Whether all repairs have just begun, and the last failure would have gone to an idle server.
   */
  private boolean passesOverIdle(int layout) {
    boolean idleSeen = false;
    for (int server : serversOf[0]) {
      StationSpace space = layouts.space(server);
      int configuration = layouts.configuration(layout, server);
      int begun = space.members(configuration, space.station.dispatched(0));
      if (begun < space.busy[configuration] || (begun > 0 && !idleSeen)) {
        return false;
      }
      idleSeen |= space.idle[configuration] > 0;
    }
    return idleSeen;
  }
}
