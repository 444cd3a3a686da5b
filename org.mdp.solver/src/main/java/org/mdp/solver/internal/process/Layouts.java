package org.mdp.solver.internal.process;

import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;

/** Numbers the layouts of all servers together, each server a digit. All off is 0. */
public final class Layouts {
  public final int size;
  public final int servers;

  /** Servers, counting each member of a group. */
  public final int members;

  private final ServerSpace[] spaces;
  private final int[] strides;
  private final int[] dispatchOrder;

  // By layout: members of all servers together.
  final short[] busy;
  final short[] idle;

  Layouts(Shop shop) {
    servers = shop.servers().size();
    spaces = shop.servers().stream().map(ServerSpace::new).toArray(ServerSpace[]::new);
    members = shop.servers().stream().mapToInt(Server::count).sum();
    dispatchOrder = shop.dispatchOrder().stream().mapToInt(Integer::intValue).toArray();
    strides = new int[servers];
    int product = 1;
    for (int server = 0; server < servers; server++) {
      strides[server] = product;
      product = Math.multiplyExact(product, spaces[server].size);
    }
    size = product;
    busy = new short[size];
    idle = new short[size];
    for (int server = 0; server < servers; server++) {
      int stride = strides[server];
      for (int layout = stride; layout < stride * spaces[server].size; layout++) {
        busy[layout] = (short) (busy[layout % stride] + spaces[server].busy[layout / stride]);
        idle[layout] = (short) (idle[layout % stride] + spaces[server].idle[layout / stride]);
      }
    }
  }

  public ServerSpace space(int server) {
    return spaces[server];
  }

  /** What one step in a server's own number adds to a layout. */
  public int stride(int server) {
    return strides[server];
  }

  /** A server's own number in a layout. */
  public int digit(int layout, int server) {
    return layout / strides[server] % spaces[server].size;
  }

  public int of(ShopState state) {
    int layout = 0;
    for (int server = 0; server < servers; server++) {
      layout += strides[server] * spaces[server].number(state, server);
    }
    return layout;
  }

  public int busy(int layout) {
    return busy[layout];
  }

  /** How many members of a server are on. */
  public int on(int layout, int server) {
    return spaces[server].server.count() - spaces[server].off[digit(layout, server)];
  }

  /** The layout once waiting machines have gone to idle servers. */
  int dispatch(int layout, int broken) {
    int waiting = Math.min(broken - busy[layout], idle[layout]);
    int result = layout;
    for (int turn = 0; waiting > 0; turn++) {
      int server = dispatchOrder[turn];
      int before = digit(layout, server);
      int after = before;
      for (; waiting > 0 && spaces[server].idle[after] > 0; waiting--) {
        after = spaces[server].started[after];
      }
      result += (after - before) * strides[server];
    }
    return result;
  }

  /** How many members of a server a decision switches on; {@code after} is before dispatch. */
  public int activations(int before, int after, int server) {
    int[] idleMembers = spaces[server].idle;
    return Math.max(0, idleMembers[digit(after, server)] - idleMembers[digit(before, server)]);
  }

  public double activationCost(int before, int after) {
    double cost = 0;
    for (int server = 0; server < servers && before != after; server++) {
      cost += activations(before, after, server) * spaces[server].server.costs().activation();
    }
    return cost;
  }

  /** Whether the machine that failed last could have been dispatched to give this layout. */
  boolean canFollowDispatch(int layout) {
    for (int server : dispatchOrder) {
      int digit = digit(layout, server);
      if (spaces[server].inPhase(digit, 1) > 0) {
        return true;
      } else if (spaces[server].idle[digit] > 0) {
        return false;
      }
    }
    return false;
  }

  boolean hasLaterPhase(int layout) {
    for (int server = 0; server < servers; server++) {
      int digit = digit(layout, server);
      if (spaces[server].busy[digit] > spaces[server].inPhase(digit, 1)) {
        return true;
      }
    }
    return false;
  }
}
