package org.mdp.solver.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lists what a fully informed decision can make of a layout: any members off, and any that were off
 * on. One object serves one thread.
 */
public final class Switches {
  private final Layouts layouts;

  /** By server and its own number: the numbers that it can take, itself first. Filled on demand. */
  private final int[][][] choices;

  private int[] results = new int[16];
  private double[] costs = new double[16];

  public Switches(Layouts layouts) {
    this.layouts = layouts;
    choices = new int[layouts.servers][][];
    Arrays.setAll(choices, server -> new int[layouts.space(server).size][]);
  }

  /** Lists the choices, changing nothing first, and returns how many there are. */
  public int list(int layout) {
    results[0] = layout;
    costs[0] = 0;
    int count = 1;
    for (int server = 0; server < layouts.servers; server++) {
      ServerSpace space = layouts.space(server);
      int digit = layouts.digit(layout, server);
      if (choices[server][digit] == null) {
        choices[server][digit] = choices(space, digit);
      }
      int[] own = choices[server][digit];
      if (count * own.length > results.length) {
        results = Arrays.copyOf(results, 2 * count * own.length);
        costs = Arrays.copyOf(costs, results.length);
      }
      for (int choice = 1; choice < own.length; choice++) {
        int shift = (own[choice] - digit) * layouts.stride(server);
        int activations = Math.max(0, space.idle[own[choice]] - space.idle[digit]);
        double cost = activations * space.server.costs().activation();
        for (int i = 0; i < count; i++) {
          results[choice * count + i] = results[i] + shift;
          costs[choice * count + i] = costs[i] + cost;
        }
      }
      count *= own.length;
    }
    return count;
  }

  /** A listed layout, before dispatch. {@link LevelShape#dispatched} says if it is allowed. */
  public int layout(int choice) {
    return results[choice];
  }

  public double activationCost(int choice) {
    return costs[choice];
  }

  private static int[] choices(ServerSpace space, int digit) {
    List<Integer> found = new ArrayList<>();
    for (int number = digit; number >= 0; number = space.activated[number]) {
      found.add(number);
    }
    Set<Integer> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      int number = found.get(i);
      if (space.idle[number] > 0 && seen.add(space.idleStopped[number])) {
        found.add(space.idleStopped[number]);
      }
      for (int entry = space.entryStart[number]; entry < space.entryStart[number + 1]; entry++) {
        if (seen.add(space.stopped[entry])) {
          found.add(space.stopped[entry]);
        }
      }
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }
}
