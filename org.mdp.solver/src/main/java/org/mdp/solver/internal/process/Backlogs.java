package org.mdp.solver.internal.process;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.state.MachineCounts;

/** Numbers the backlogs that can be reached, level by level. Backlog 0 has nothing broken. */
public final class Backlogs {
  /** The search for the most that can be broken gives up after so many backlogs. */
  private static final int MOST_SEARCHED = 300_000;

  public final int size;
  public final int classes;
  public final int levels;

  /** The first backlog of each level, and then their number. */
  public final int[] levelStart;

  /** By class: no backlog has more broken. */
  final int[] mostBroken;

  private final int[] level;

  /** By backlog, then by class. */
  private final int[] broken;

  private final double[] failureRate;

  /** Every combination of counts up to the most has a place, in mixed radix. */
  private final int[] strides;

  private final int[] place;

  /** By place: a backlog, or -1. */
  private final int[] backlogAt;

  Backlogs(Shop shop, Machinery machinery) {
    classes = shop.classes().size();
    mostBroken = mostBroken(shop);
    strides = new int[classes + 1];
    strides[0] = 1;
    for (int machineClass = 0; machineClass < classes; machineClass++) {
      strides[machineClass + 1] =
          Math.multiplyExact(strides[machineClass], mostBroken[machineClass] + 1);
    }
    int[] reached = reachedPlaces(shop, machinery).stream().toArray();
    size = reached.length;
    int[] counts = new int[classes];
    int[] levelOfReached = Arrays.stream(reached).map(each -> decode(each, counts)).toArray();
    levels = Arrays.stream(levelOfReached).max().orElseThrow() + 1;
    levelStart = new int[levels + 1];
    for (int each : levelOfReached) {
      levelStart[each + 1]++;
    }
    for (int each = 0; each < levels; each++) {
      levelStart[each + 1] += levelStart[each];
    }

    level = new int[size];
    place = new int[size];
    broken = new int[size * classes];
    failureRate = new double[size * classes];
    backlogAt = new int[strides[classes]];
    Arrays.fill(backlogAt, -1);
    int[] next = levelStart.clone();
    MachineCounts view = MachineCounts.allWaiting(counts);
    for (int each : reached) {
      int total = decode(each, counts);
      int backlog = next[total]++;
      level[backlog] = total;
      place[backlog] = each;
      backlogAt[each] = backlog;
      for (int machineClass = 0; machineClass < classes; machineClass++) {
        broken[backlog * classes + machineClass] = counts[machineClass];
        failureRate[backlog * classes + machineClass] = machinery.failureRate(machineClass, view);
      }
    }
  }

  /** Writes the counts of a place, and returns their sum. */
  private int decode(int at, int[] counts) {
    int total = 0;
    for (int machineClass = 0; machineClass < classes; machineClass++) {
      counts[machineClass] = at % strides[machineClass + 1] / strides[machineClass];
      total += counts[machineClass];
    }
    return total;
  }

  private BitSet reachedPlaces(Shop shop, Machinery machinery) {
    BitSet reached = new BitSet();
    if (!hasConditions(shop)) {
      reached.set(0, strides[classes]);
      return reached;
    }
    search(
        shop,
        machinery,
        counts -> {
          int at = 0;
          for (int machineClass = 0; machineClass < classes; machineClass++) {
            at += counts[machineClass] * strides[machineClass];
          }
          boolean first = !reached.get(at);
          reached.set(at);
          return first;
        });
    return reached;
  }

  private static boolean hasConditions(Shop shop) {
    return shop.classes().stream().anyMatch(machines -> machines.failsWhen() != null);
  }

  /** By class, a number broken that is never exceeded. Conditions on failures can make it small. */
  static int[] mostBroken(Shop shop) {
    int[] populations = shop.classes().stream().mapToInt(MachineClass::population).toArray();
    if (!hasConditions(shop)) {
      return populations;
    }
    int[] most = new int[populations.length];
    Set<IntTuple> seen = new HashSet<>();
    search(
        shop,
        new Machinery(shop),
        counts -> {
          Arrays.setAll(most, machineClass -> Math.max(most[machineClass], counts[machineClass]));
          return seen.size() < MOST_SEARCHED && seen.add(new IntTuple(counts));
        });
    return seen.size() < MOST_SEARCHED ? most : populations;
  }

  /** Offers all counts that failures and repairs lead to, and goes on from those that are taken. */
  private static void search(Shop shop, Machinery machinery, Predicate<int[]> take) {
    int classes = shop.classes().size();
    List<Boolean> repairable = shop.classes().stream().map(shop::canRepair).toList();
    Deque<int[]> open = new ArrayDeque<>(List.of(new int[classes]));
    while (!open.isEmpty()) {
      int[] counts = open.remove();
      boolean taken = take.test(counts);
      for (int machineClass = 0; machineClass < classes && taken; machineClass++) {
        if (machinery.failureRate(machineClass, MachineCounts.allWaiting(counts)) > 0) {
          open.add(changed(counts, machineClass, 1));
        }
        if (counts[machineClass] > 0 && repairable.get(machineClass)) {
          open.add(changed(counts, machineClass, -1));
        }
      }
    }
  }

  private static int[] changed(int[] counts, int machineClass, int change) {
    int[] changed = counts.clone();
    changed[machineClass] += change;
    return changed;
  }

  public int level(int backlog) {
    return level[backlog];
  }

  public int broken(int backlog, int machineClass) {
    return broken[backlog * classes + machineClass];
  }

  /** The counts of a backlog, as if no machine were in repair. */
  public MachineCounts counts(int backlog) {
    return MachineCounts.allWaiting(
        Arrays.copyOfRange(broken, backlog * classes, (backlog + 1) * classes));
  }

  public double failureRate(int backlog, int machineClass) {
    return failureRate[backlog * classes + machineClass];
  }

  /** Of all classes together. */
  public double failureRate(int backlog) {
    double rate = 0;
    for (int machineClass = 0; machineClass < classes; machineClass++) {
      rate += failureRate(backlog, machineClass);
    }
    return rate;
  }

  /** The backlog with one more machine of a class broken; -1 if it cannot be reached. */
  public int above(int backlog, int machineClass) {
    return broken(backlog, machineClass) == mostBroken[machineClass]
        ? -1
        : backlogAt[place[backlog] + strides[machineClass]];
  }

  /** The backlog with one machine fewer of a class broken; -1 if it cannot be reached. */
  public int below(int backlog, int machineClass) {
    return broken(backlog, machineClass) == 0
        ? -1
        : backlogAt[place[backlog] - strides[machineClass]];
  }

  /** The backlog that some counts show; -1 if it cannot be reached. */
  int of(MachineCounts counts) {
    int at = 0;
    for (int machineClass = 0; machineClass < classes; machineClass++) {
      if (counts.broken(machineClass) > mostBroken[machineClass]) {
        return -1;
      }
      at += counts.broken(machineClass) * strides[machineClass];
    }
    return backlogAt[at];
  }
}
