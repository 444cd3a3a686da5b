package org.mdp.solver.internal.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;

/**
 * Numbers the actions of a supervisor who says how many members of each server are on, and in which
 * order the classes are served. The first {@link #switchings} of them keep the declared order.
 */
public final class Actions {
  /** The ways to say how many are on. The first has all off that can be, and the last all on. */
  public final int switchings;

  private final ShopProcess process;
  private final int[] strides;

  /** The orders that have been used, each with its outcomes by shape and switching. */
  private final List<Integer> orders = new ArrayList<>();

  private final Map<Integer, Integer> orderNumbers = new HashMap<>();
  private Outcomes[][] outcomes = {};

  public Actions(ShopProcess process) {
    this.process = process;
    strides = new int[process.layouts.servers + 1];
    strides[0] = 1;
    for (int server = 0; server < servers(); server++) {
      Station station = process.layouts.space(server).station;
      strides[server + 1] = strides[server] * (station.switches() ? station.members() + 1 : 1);
    }
    switchings = strides[servers()];
    withOrder(0, Orders.declared(process.backlogs.classes));
  }

  /** Actions with every order that can make a difference. */
  public static Actions withAllOrders(ShopProcess process) {
    Actions actions = new Actions(process);
    if (process.orderMatters()) {
      Arrays.stream(Orders.distinct(process.shop)).forEach(order -> actions.withOrder(0, order));
    }
    return actions;
  }

  /** Of the orders used so far. */
  public int count() {
    return switchings * orders.size();
  }

  public int allOn() {
    return switchings - 1;
  }

  public int servers() {
    return strides.length - 1;
  }

  /** How many members of a server an action tells to be on. */
  public int on(int action, int server) {
    Station station = process.layouts.space(server).station;
    return station.switches() ? action % strides[server + 1] / strides[server] : station.members();
  }

  public int order(int action) {
    return orders.get(action / switchings);
  }

  /** The action that tells so many members of each server to be on, in the declared order. */
  public int of(IntUnaryOperator membersOn) {
    int action = 0;
    for (int server = 0; server < servers(); server++) {
      action +=
          strides[server + 1] == strides[server]
              ? 0
              : strides[server] * membersOn.applyAsInt(server);
    }
    return action;
  }

  /** The action that switches as another does, in a given order. A new order needs one thread. */
  public int withOrder(int action, int order) {
    if (orderNumbers.get(order) == null) {
      orderNumbers.put(order, orders.size());
      orders.add(order);
      outcomes = Arrays.copyOf(outcomes, orders.size());
      outcomes[orders.size() - 1] = new Outcomes[switchings * process.shapes().size()];
    }
    return Math.multiplyExact(orderNumbers.get(order), switchings) + action % switchings;
  }

  /** Made on first use, from any thread: its fields are final, so sharing it needs no lock. */
  public Outcomes outcomes(Shape shape, int action) {
    int order = action < switchings ? 0 : action / switchings;
    int place = shape.index * switchings + action - order * switchings;
    Outcomes known = outcomes[order][place];
    if (known == null) {
      known = make(shape, action);
      outcomes[order][place] = known;
    }
    return known;
  }

  private Outcomes make(Shape shape, int action) {
    int[] told = IntStream.range(0, servers()).map(server -> on(action, server)).toArray();
    return new Outcomes(process.layouts, shape, told, order(action));
  }
}
