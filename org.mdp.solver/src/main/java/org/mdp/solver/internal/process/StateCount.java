package org.mdp.solver.internal.process;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Station;

/**
 * Counts layouts, settings and states. What a layout can be depends only on its summary: how many
 * machines of each class it repairs, and how many members of each kind of server are idle.
 */
final class StateCount {
  /** A shop whose summaries take more steps to combine is far too large, and only estimated. */
  private static final long MOST_STEPS = 1_500_000;

  /** Idle members are counted up to this, which stands for that many or more. */
  private static final int SEVERAL = 2;

  BigInteger layouts = BigInteger.ZERO;
  BigInteger settings = BigInteger.ZERO;
  BigInteger states = BigInteger.ZERO;

  /** Servers that are alike as far as states go. */
  private record Kind(int repairableClasses, boolean needsSetup) {
    static Kind of(Station station) {
      return new Kind(station.repairableClasses(), station.needsSetup());
    }
  }

  private final int[] most;
  private final List<Kind> kinds;
  private long steps;

  StateCount(Shop shop, List<Station> stations, int[] most, BigInteger backlogs) {
    this.most = most;
    kinds = stations.stream().map(Kind::of).distinct().toList();
    Map<IntTuple, BigInteger> all =
        Map.of(summary(new int[most.length + kinds.size()]), BigInteger.ONE);
    for (Station station : stations) {
      Map<IntTuple, BigInteger> own = new HashMap<>();
      summarise(
          station, 0, station.members(), new int[most.length + kinds.size()], BigInteger.ONE, own);
      steps += (long) all.size() * own.size();
      if (steps > MOST_STEPS) {
        estimate(stations, backlogs);
        return;
      }
      all = combine(all, own);
    }
    all.forEach(this::add);
    if (most.length == 1 && most[0] > 0 && stations.stream().noneMatch(Station::needsSetup)) {
      states =
          states.subtract(unseenAtTop(shop.dispatchOrder().stream().map(stations::get).toList()));
    }
  }

  /** The ways to spread members over modes. */
  static BigInteger spreads(int members, int modes) {
    if (members < 0 || modes == 0) {
      return members == 0 ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger ways = BigInteger.ONE;
    for (int i = 1; i <= Math.min(members, modes - 1); i++) {
      ways =
          ways.multiply(BigInteger.valueOf((long) members + modes - i))
              .divide(BigInteger.valueOf(i));
    }
    return ways;
  }

  /** A summary holds the machines in repair by class, then the idle members by kind. */
  private static IntTuple summary(int[] counts) {
    return new IntTuple(counts.clone());
  }

  /** Counts one server's configurations, giving members to one class after another. */
  private void summarise(
      Station station,
      int machineClass,
      int left,
      int[] counts,
      BigInteger ways,
      Map<IntTuple, BigInteger> found) {
    if (machineClass == most.length) {
      steps += 10;
      for (int idle = 0; idle <= Math.min(SEVERAL, left); idle++) {
        counts[most.length + kinds.indexOf(Kind.of(station))] = idle;
        BigInteger rest = spreads(left - idle, station.idle() + (idle == SEVERAL ? 1 : 0));
        if (rest.signum() > 0) {
          found.put(summary(counts), ways.multiply(rest));
        }
      }
      return;
    }
    int phases =
        (int) station.modes().stream().filter(mode -> mode.machineClass() == machineClass).count();
    int limit = phases == 0 ? 0 : Math.min(left, most[machineClass]);
    BigInteger spread = ways;
    for (int busy = 0; busy <= limit && steps <= MOST_STEPS; busy++) {
      counts[machineClass] = busy;
      summarise(station, machineClass + 1, left - busy, counts, spread, found);
      spread =
          spread
              .multiply(BigInteger.valueOf((long) busy + phases))
              .divide(BigInteger.valueOf(busy + 1L));
    }
  }

  private Map<IntTuple, BigInteger> combine(
      Map<IntTuple, BigInteger> left, Map<IntTuple, BigInteger> right) {
    Map<IntTuple, BigInteger> both = new HashMap<>();
    int[] sum = new int[most.length + kinds.size()];
    left.forEach(
        (one, oneWays) ->
            right.forEach(
                (other, otherWays) -> {
                  for (int i = 0; i < sum.length; i++) {
                    sum[i] = one.get(i) + other.get(i);
                    if (i >= most.length) {
                      sum[i] = Math.min(SEVERAL, sum[i]);
                    } else if (sum[i] > most[i]) {
                      return;
                    }
                  }
                  both.merge(summary(sum), oneWays.multiply(otherWays), BigInteger::add);
                }));
    return both;
  }

  private void add(IntTuple summary, BigInteger ways) {
    BigInteger settled = backlogsWithQueuesOutside(summary, idleFor(summary, -1));
    BigInteger seen = settled;
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (summary.get(most.length + kind) == 1) {
        seen = seen.add(backlogsWithOneUnused(summary, kind, settled));
      }
    }
    layouts = layouts.add(ways);
    settings = settings.add(ways.multiply(settled));
    states = states.add(ways.multiply(seen));
  }

  /** Those in which the one idle member of a kind has work waiting, and has just become free. */
  private BigInteger backlogsWithOneUnused(IntTuple summary, int kind, BigInteger settled) {
    int others = idleFor(summary, kind);
    BigInteger backlogs = backlogsWithQueuesOutside(summary, others).subtract(settled);
    int notFull = 0;
    for (int machineClass = 0; machineClass < most.length; machineClass++) {
      notFull |= summary.get(machineClass) < most[machineClass] ? 1 << machineClass : 0;
    }
    // No repair has just ended where every machine that it could have repaired is broken.
    int own = kinds.get(kind).repairableClasses() & notFull;
    boolean canAllBeBroken = own != 0 && (own & others) == 0;
    return canAllBeBroken && !kinds.get(kind).needsSetup() ? backlogs.subtract(settled) : backlogs;
  }

  /** The classes that an idle member can repair, leaving out one kind of server. */
  private int idleFor(IntTuple summary, int leftOut) {
    int classes = 0;
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (kind != leftOut && summary.get(most.length + kind) > 0) {
        classes |= kinds.get(kind).repairableClasses();
      }
    }
    return classes;
  }

  /** The backlogs that fit a summary, with no machine of the given classes waiting. */
  private BigInteger backlogsWithQueuesOutside(IntTuple summary, int classes) {
    BigInteger backlogs = BigInteger.ONE;
    for (int machineClass = 0; machineClass < most.length; machineClass++) {
      if (((classes >> machineClass) & 1) == 0) {
        backlogs =
            backlogs.multiply(
                BigInteger.valueOf(most[machineClass] - summary.get(machineClass) + 1L));
      }
    }
    return backlogs;
  }

  /**
   * With more servers than machines: the layouts with every machine in phase 1, and an idle server
   * before all the busy ones in the order of dispatch. No event leads to them.
   */
  private BigInteger unseenAtTop(List<Station> order) {
    int top = most[0];
    if (order.stream().mapToInt(Station::members).sum() <= top) {
      return BigInteger.ZERO;
    }
    // By the number of machines that the later servers have just begun: the ways to do that.
    BigInteger[] later = new BigInteger[top + 1];
    Arrays.setAll(later, begun -> begun == 0 ? BigInteger.ONE : BigInteger.ZERO);
    BigInteger unseen = BigInteger.ZERO;
    for (int turn = order.size() - 1; turn >= 0; turn--) {
      Station station = order.get(turn);
      unseen =
          station.switches()
              ? unseen.add(later[top].multiply(BigInteger.valueOf(station.members())))
              : later[top];
      for (int begun = top; begun >= 0; begun--) {
        BigInteger ways = BigInteger.ZERO;
        for (int own = 0; own <= Math.min(begun, station.members()); own++) {
          ways =
              ways.add(
                  later[begun - own].multiply(
                      spreads(station.members() - own, station.idle() + 1)));
        }
        later[begun] = ways;
      }
    }
    return unseen;
  }

  /** As if every backlog were long, so that no member is idle. */
  private void estimate(List<Station> stations, BigInteger backlogs) {
    layouts = BigInteger.ONE;
    settings = backlogs;
    for (Station station : stations) {
      layouts = layouts.multiply(spreads(station.members(), station.modes().size()));
      settings = settings.multiply(spreads(station.members(), station.modes().size() - 1));
    }
    states = settings.max(layouts);
  }
}
