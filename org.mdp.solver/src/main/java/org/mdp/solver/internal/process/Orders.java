package org.mdp.solver.internal.process;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Station;

/** Orders of the classes, each packed into an int with four bits for a position. */
public final class Orders {
  private Orders() {}

  public static int of(List<Integer> classes) {
    int order = 0;
    for (int position = 0; position < classes.size(); position++) {
      order = with(order, position, classes.get(position));
    }
    return order;
  }

  public static int declared(int classes) {
    return of(IntStream.range(0, classes).boxed().toList());
  }

  /** Puts a class at a position that is still empty. */
  static int with(int order, int position, int machineClass) {
    return order | (machineClass << (4 * position));
  }

  static int classAt(int order, int position) {
    return (order >>> (4 * position)) & 15;
  }

  public static List<Integer> list(int order, int classes) {
    Integer[] list = new Integer[classes];
    for (int position = 0; position < classes; position++) {
      list[position] = classAt(order, position);
    }
    return List.of(list);
  }

  /**
   * One order for each way to dispatch, the declared one first. Two classes that share no server
   * can change places without effect, so of such orders only the lexicographically first is listed.
   */
  public static int[] distinct(Shop shop) {
    int classes = shop.classes().size();
    int[] rivals = new int[classes];
    for (Station station : Station.of(shop)) {
      for (int machineClass = 0; machineClass < classes; machineClass++) {
        rivals[machineClass] |= station.canRepair(machineClass) ? station.repairableClasses() : 0;
      }
    }
    IntStream.Builder orders = IntStream.builder();
    extend(0, 0, 0, rivals, orders);
    return orders.build().toArray();
  }

  private static void extend(int order, int length, int used, int[] rivals, IntConsumer found) {
    if (length == rivals.length) {
      found.accept(order);
    }
    for (int next = 0; next < rivals.length; next++) {
      boolean first = ((used >> next) & 1) == 0;
      for (int position = length - 1;
          first && position >= 0 && ((rivals[next] >> classAt(order, position)) & 1) == 0;
          position--) {
        first = classAt(order, position) < next;
      }
      if (first) {
        extend(with(order, length, next), length + 1, used | (1 << next), rivals, found);
      }
    }
  }
}
