package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.state.ShopState;

/**
 * Numbers the layouts that can occur, in lexicographic order from the last server. Layout 0 is that
 * of the start.
 */
public final class Layouts {
  public final int size;
  public final int servers;
  public final int classes;

  /** Servers, counting each member of a group. */
  public final int members;

  private final StationSpace[] spaces;

  /** By layout, then by server. */
  private final int[] configurations;

  /** By layout, then by class: the machines in repair. */
  private final short[] inRepair;

  /** By server and configuration: its part of a layout's key. */
  private final long[][] partialKeys;

  private final long[] keys;

  /** Null where every combination occurs, and a layout's key is its number. */
  private final @Nullable KeyIndex index;

  Layouts(Shop shop, int[] mostBroken) {
    SplittableRandom random = new SplittableRandom(1);
    spaces =
        Station.of(shop).stream()
            .map(station -> new StationSpace(station, mostBroken, random))
            .toArray(StationSpace[]::new);
    servers = spaces.length;
    classes = mostBroken.length;
    members = shop.servers().stream().mapToInt(Server::count).sum();

    int[] listed = {};
    short[] repairs = new short[classes];
    double combinations = 1;
    for (int server = 0; server < servers; server++) {
      Extension extension = new Extension(server, listed, repairs, mostBroken);
      listed = extension.listed;
      repairs = extension.repairs;
      combinations *= spaces[server].size;
    }
    configurations = listed;
    inRepair = repairs;
    size = repairs.length / classes;

    partialKeys = new long[servers][];
    keys = new long[size];
    long stride = 1;
    for (int server = 0; server < servers; server++) {
      long step = stride;
      partialKeys[server] = spaces[server].keys.clone();
      if (combinations == size) {
        Arrays.setAll(partialKeys[server], configuration -> configuration * step);
      }
      stride *= spaces[server].size;
      for (int layout = 0; layout < size; layout++) {
        keys[layout] += partialKeys[server][configuration(layout, server)];
      }
    }
    index = combinations == size ? null : new KeyIndex(keys);
  }

  /**
   * The layouts of the servers so far, each combined with what one more server can do beside it.
   */
  private final class Extension {
    int[] listed;
    short[] repairs;

    Extension(int server, int[] earlier, short[] earlierRepairs, int[] mostBroken) {
      listed = new int[servers * 16];
      repairs = new short[classes * 16];
      int count = 0;
      int[] own = new int[classes];
      for (int configuration = 0; configuration < spaces[server].size; configuration++) {
        for (int machineClass = 0; machineClass < classes; machineClass++) {
          own[machineClass] = spaces[server].busyWith(configuration, machineClass);
        }
        for (int before = 0; before < earlierRepairs.length / classes; before++) {
          if ((count + 1) * classes > repairs.length) {
            listed = Arrays.copyOf(listed, Math.multiplyExact(2, listed.length));
            repairs = Arrays.copyOf(repairs, 2 * repairs.length);
          }
          boolean fits = true;
          for (int machineClass = 0; machineClass < classes; machineClass++) {
            int sum = own[machineClass] + earlierRepairs[before * classes + machineClass];
            repairs[count * classes + machineClass] = (short) sum;
            fits &= sum <= mostBroken[machineClass];
          }
          if (fits) {
            System.arraycopy(earlier, before * servers, listed, count * servers, server);
            listed[count++ * servers + server] = configuration;
          }
        }
      }
      listed = Arrays.copyOf(listed, count * servers);
      repairs = Arrays.copyOf(repairs, count * classes);
    }
  }

  public StationSpace space(int server) {
    return spaces[server];
  }

  public int configuration(int layout, int server) {
    return configurations[layout * servers + server];
  }

  /** The layout in which one server has another configuration. */
  public int with(int layout, int server, int configuration) {
    long[] partial = partialKeys[server];
    return find(keys[layout] + partial[configuration] - partial[configuration(layout, server)]);
  }

  /** The layout after some members of a server have moved from one mode to another. */
  int moved(int layout, int server, int from, int to, int count) {
    return with(
        layout, server, spaces[server].moved(configuration(layout, server), from, to, count));
  }

  /** The layout that a state shows; -1 if that cannot occur. */
  int of(ShopState state) {
    long key = 0;
    for (int server = 0; server < servers; server++) {
      int configuration = spaces[server].configurationOf(state, server);
      if (configuration < 0) {
        return -1;
      }
      key += partialKeys[server][configuration];
    }
    return find(key);
  }

  private int find(long key) {
    return index == null ? (int) key : index.find(key);
  }

  public int inRepair(int layout, int machineClass) {
    return inRepair[layout * classes + machineClass];
  }

  public int idle(int layout, int server) {
    return spaces[server].idle[configuration(layout, server)];
  }

  /** How many members of a server are on. */
  public int on(int layout, int server) {
    return spaces[server].station.members() - spaces[server].off[configuration(layout, server)];
  }

  /** How many members of all servers are starting or busy. */
  public int working(int layout) {
    int count = 0;
    for (int server = 0; server < servers; server++) {
      count += on(layout, server) - idle(layout, server);
    }
    return count;
  }

  /** How many members of a server a decision switches on; {@code after} is before dispatch. */
  public int activations(int before, int after, int server) {
    return spaces[server].activations(configuration(before, server), configuration(after, server));
  }

  public double activationCost(int before, int after) {
    double cost = 0;
    for (int server = 0; server < servers && before != after; server++) {
      cost += activations(before, after, server) * spaces[server].station.activationCost();
    }
    return cost;
  }
}
