package org.mdp.solver.internal.process;

import java.util.Arrays;

/**
 * Groups the backlogs of several classes into cubes, for the coarse level of a preconditioner. The
 * cubes are the smallest whose chain is cheap to eliminate beside the work on the whole process.
 */
public final class Aggregates {
  /** Steps of elimination that may be spent for each setting. */
  private static final int STEPS_PER_SETTING = 60;

  /** By backlog: its cube. Cubes are numbered level by level. */
  public final int[] ofBacklog;

  /** By cube: its level, which an event changes by at most 1. */
  public final int[] level;

  Aggregates(Backlogs backlogs, int settings) {
    int side = 1;
    while (steps(backlogs.mostBroken, side) > (double) STEPS_PER_SETTING * settings) {
      side++;
    }
    long[] keys = new long[backlogs.size];
    for (int backlog = 0; backlog < keys.length; backlog++) {
      long sum = 0;
      for (int machineClass = 0; machineClass < backlogs.classes; machineClass++) {
        int position = backlogs.broken(backlog, machineClass) / side;
        keys[backlog] = keys[backlog] * (backlogs.mostBroken[machineClass] / side + 1) + position;
        sum += position;
      }
      keys[backlog] += sum << 32;
    }
    long[] cubes = Arrays.stream(keys).sorted().distinct().toArray();
    ofBacklog = Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(cubes, key)).toArray();
    level = Arrays.stream(cubes).mapToInt(key -> (int) (key >> 32)).toArray();
  }

  /** Each cube takes the square of the band's width. */
  private static double steps(int[] mostBroken, int side) {
    double cubes = 1;
    double levels = 1;
    for (int most : mostBroken) {
      int last = most / side;
      cubes *= last + 1;
      levels += last;
    }
    return cubes * Math.pow(2 * cubes / levels, 2);
  }
}
