package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The settings of a backlog, and the choices that lead to them. The first choices are the layouts
 * themselves, dispatched in the declared order. After them come the other orders of each layout,
 * one for each setting that they give.
 */
public final class Choices {
  /** The layout of each setting, in ascending order. */
  public final int[] settingLayout;

  /** By choice; -1 where its layout repairs too many machines, or would leave no event possible. */
  public final int[] setting;

  // By choice, counted from the first that is not a layout. The layouts ascend.
  private final int[] otherLayout;
  private final int[] otherOrder;

  private final Layouts layouts;
  private final Dispatcher dispatcher;
  private final int[] broken;
  private final int declared;

  Choices(Layouts layouts, Dispatcher dispatcher, int[] broken, boolean needsServer) {
    this.layouts = layouts;
    this.dispatcher = dispatcher;
    this.broken = broken;
    declared = Orders.declared(broken.length);
    int[] ofLayout = new int[layouts.size];
    int[] settled = new int[layouts.size];
    int settings = 0;
    IntStream.Builder others = IntStream.builder();
    // Downwards, since dispatch leads to a later layout. The settings are turned round afterwards.
    for (int layout = layouts.size - 1; layout >= 0; layout--) {
      int servable = dispatcher.fits(layout, broken) ? dispatcher.servable(layout, broken) : -1;
      if (servable > 0) {
        ofLayout[layout] = ofLayout[dispatcher.dispatch(layout, broken, declared)];
      } else if (servable == 0 && (!needsServer || layouts.working(layout) > 0)) {
        settled[settings++] = layout;
        ofLayout[layout] = settings;
      }
      if (servable > 0 && Integer.bitCount(servable) > 1) {
        others.add(layout);
      }
    }
    settingLayout = new int[settings];
    for (int each = 0; each < settings; each++) {
      settingLayout[each] = settled[settings - 1 - each];
    }
    for (int layout = 0; layout < layouts.size; layout++) {
      ofLayout[layout] = ofLayout[layout] == 0 ? -1 : settings - ofLayout[layout];
    }

    IntStream.Builder foundLayouts = IntStream.builder();
    IntStream.Builder foundOrders = IntStream.builder();
    for (int layout : others.build().sorted().toArray()) {
      Set<Integer> seen = new HashSet<>();
      listOrders(
          layout,
          0,
          0,
          seen,
          order -> {
            if (dispatcher.dispatch(layout, broken, order) != settingLayout[ofLayout[layout]]) {
              foundLayouts.add(layout);
              foundOrders.add(order);
            }
          });
    }
    otherLayout = foundLayouts.build().toArray();
    otherOrder = foundOrders.build().toArray();
    setting = Arrays.copyOf(ofLayout, layouts.size + otherLayout.length);
    for (int other = 0; other < otherLayout.length; other++) {
      setting[layouts.size + other] =
          ofLayout[dispatcher.dispatch(otherLayout[other], broken, otherOrder[other])];
    }
  }

  /** Finds one order for each layout that dispatch can end in, serving one class at a time. */
  private void listOrders(int layout, int order, int served, Set<Integer> seen, IntConsumer found) {
    if (!seen.add(layout)) {
      return;
    }
    int servable = dispatcher.servable(layout, broken);
    int whole = order;
    int length = Integer.bitCount(served);
    for (int machineClass = 0; machineClass < broken.length; machineClass++) {
      int bit = 1 << machineClass;
      if ((servable & bit) != 0) {
        int waiting = broken[machineClass] - layouts.inRepair(layout, machineClass);
        listOrders(
            dispatcher.serve(layout, machineClass, waiting),
            Orders.with(order, length, machineClass),
            served | bit,
            seen,
            found);
      } else if (servable == 0 && (served & bit) == 0) {
        whole = Orders.with(whole, length++, machineClass);
      }
    }
    if (servable == 0) {
      found.accept(whole);
    }
  }

  /** The layout that a choice leaves before dispatch. */
  public int layout(int choice) {
    return choice < layouts.size ? choice : otherLayout[choice - layouts.size];
  }

  public int order(int choice) {
    return choice < layouts.size ? declared : otherOrder[choice - layouts.size];
  }

  /** The first of a layout's other choices. They last while {@link #isOf} holds. */
  public int firstOther(int layout) {
    int low = 0;
    for (int high = otherLayout.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (otherLayout[middle] < layout) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return layouts.size + low;
  }

  public boolean isOf(int choice, int layout) {
    return choice < setting.length && layout(choice) == layout;
  }

  /** Whether the order makes any difference to a layout. */
  public boolean orderMatters(int layout) {
    return isOf(firstOther(layout), layout);
  }

  /** The choice that dispatches a layout as an order does. */
  public int of(int layout, int order) {
    if (order == declared || !orderMatters(layout)) {
      return layout;
    }
    int result = dispatcher.dispatch(layout, broken, order);
    for (int choice = firstOther(layout); isOf(choice, layout); choice++) {
      if (settingLayout[setting[choice]] == result) {
        return choice;
      }
    }
    return layout;
  }

  /** By choice: the one that switches alike, and dispatches as an order does. */
  public int[] allIn(int order) {
    return IntStream.range(0, setting.length).map(choice -> of(layout(choice), order)).toArray();
  }
}
