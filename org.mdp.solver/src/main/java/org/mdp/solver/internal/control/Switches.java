package org.mdp.solver.internal.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.StationSpace;

/**
 * Lists what a fully informed decision can do in a state: any members off that can be, any on that
 * were off, and any order of the classes. One object serves one thread.
 */
public final class Switches {
  private final Layouts layouts;

  /** By server and configuration: those that it can take, itself first. Filled on demand. */
  private final int[][][] reachable;

  private int[] choices = new int[16];
  private double[] costs = new double[16];

  public Switches(Layouts layouts) {
    this.layouts = layouts;
    reachable = new int[layouts.servers][][];
    Arrays.setAll(reachable, server -> new int[layouts.space(server).size][]);
  }

  /** Lists the choices, changing nothing first, and returns how many there are. */
  public int list(Shape shape, int state) {
    int layout = shape.stateLayout[state];
    choices[0] = layout;
    costs[0] = 0;
    int count = 1;
    for (int server = 0; server < layouts.servers; server++) {
      StationSpace space = layouts.space(server);
      int configuration = layouts.configuration(layout, server);
      if (reachable[server][configuration] == null) {
        reachable[server][configuration] = reachable(space, configuration);
      }
      int[] own = reachable[server][configuration];
      makeRoom(count * own.length);
      for (int way = 1; way < own.length; way++) {
        double cost = space.activations(configuration, own[way]) * space.station.activationCost();
        for (int i = 0; i < count; i++) {
          choices[way * count + i] = layouts.with(choices[i], server, own[way]);
          costs[way * count + i] = costs[i] + cost;
        }
      }
      count *= own.length;
    }
    for (int i = 0, switchings = layouts.classes > 1 ? count : 0; i < switchings; i++) {
      for (int other = shape.choices.firstOther(choices[i]);
          shape.choices.isOf(other, choices[i]);
          other++) {
        makeRoom(count + 1);
        choices[count] = other;
        costs[count++] = costs[i];
      }
    }
    return count;
  }

  private void makeRoom(int count) {
    if (count > choices.length) {
      choices = Arrays.copyOf(choices, 2 * count);
      costs = Arrays.copyOf(costs, choices.length);
    }
  }

  /** A listed choice. It is allowed if it has a setting. */
  public int choice(int position) {
    return choices[position];
  }

  public double activationCost(int position) {
    return costs[position];
  }

  private static int[] reachable(StationSpace space, int configuration) {
    List<Integer> found = new ArrayList<>();
    for (int grown = configuration; grown >= 0; grown = space.switchedOn(grown)) {
      found.add(grown);
    }
    Set<Integer> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      int from = found.get(i);
      for (int entry = space.entryStart[from]; entry < space.entryStart[from + 1]; entry++) {
        int shrunk = space.switchedOff(from, entry);
        if (shrunk >= 0 && seen.add(shrunk)) {
          found.add(shrunk);
        }
      }
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }
}
