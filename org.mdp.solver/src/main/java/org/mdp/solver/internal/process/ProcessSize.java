package org.mdp.solver.internal.process;

import java.math.BigInteger;
import java.util.List;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.description.Station;

/**
 * How large a shop's process is, counted without listing it. Where failures have conditions in a
 * shop of several classes, some of the states counted may never be reached.
 *
 * @param allOn the settings, at most, in which every server is busy
 * @param switchings the ways to say how many of each server are on
 * @param shapes at most
 */
public record ProcessSize(
    BigInteger states,
    BigInteger settings,
    BigInteger allOn,
    BigInteger layouts,
    BigInteger backlogs,
    BigInteger shapes,
    BigInteger switchings) {

  public static ProcessSize of(Shop shop) {
    int[] most = Backlogs.mostBroken(shop);
    List<Station> stations = Station.of(shop);
    BigInteger backlogs = BigInteger.ONE;
    BigInteger shapes = BigInteger.ONE;
    for (int each = 0; each < most.length; each++) {
      int machineClass = each;
      int capacity =
          stations.stream()
              .filter(station -> station.canRepair(machineClass))
              .mapToInt(Station::members)
              .sum();
      backlogs = backlogs.multiply(BigInteger.valueOf(most[each] + 1L));
      shapes = shapes.multiply(BigInteger.valueOf(Math.min(most[each] + 1L, capacity + 4L)));
    }
    BigInteger allBusy = backlogs;
    BigInteger switchings = BigInteger.ONE;
    for (Station station : stations) {
      allBusy =
          allBusy.multiply(
              StateCount.spreads(station.members(), station.modes().size() - station.idle() - 1));
      switchings =
          switchings.multiply(BigInteger.valueOf(station.switches() ? station.members() + 1L : 1));
    }
    StateCount count = new StateCount(shop, stations, most, backlogs);
    return new ProcessSize(
        count.states,
        count.settings,
        allBusy.min(count.settings),
        count.layouts,
        backlogs,
        new Machinery(shop).extraCostReadsWaiting() ? backlogs : shapes,
        switchings);
  }
}
