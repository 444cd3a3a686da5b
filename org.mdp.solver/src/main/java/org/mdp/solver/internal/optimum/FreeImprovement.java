package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.LayoutControl;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ServerSpace;
import org.mdp.solver.internal.process.ShopProcess;

/**
 * The best decision when anything may be switched. Activation costs add up server by server, so the
 * minimum over all actions is one pass over the layouts for each server, one member at a time.
 */
final class FreeImprovement implements Improvement {
  private final ShopProcess process;
  private final LayoutControl control;
  private double reluctance;

  FreeImprovement(ShopProcess process) {
    this.process = process;
    control = new LayoutControl(process);
  }

  /** From now on, switches a member only where that gains more than this. */
  void setReluctance(double value) {
    reluctance = value;
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public @Nullable BitSet liveStates() {
    return null;
  }

  @Override
  public @Nullable BitSet liveSettings() {
    return null;
  }

  @Override
  public boolean mayAlwaysKeep() {
    return true;
  }

  @Override
  public IntConsumer levelImprover(double[] settingValue, double[] stateValue) {
    double[] value = new double[process.layouts.size];
    int[] best = new int[value.length];
    return level -> improveLevel(level, settingValue, stateValue, value, best);
  }

  private void improveLevel(
      int level, double[] settingValue, double[] stateValue, double[] value, int[] best) {
    LevelShape shape = process.shape(level);
    int firstSetting = process.settingStart[level];
    for (int layout = 0; layout < value.length; layout++) {
      int setting = shape.dispatched[layout];
      value[layout] = setting < 0 ? Double.POSITIVE_INFINITY : settingValue[firstSetting + setting];
      best[layout] = layout;
    }
    for (int server = 0; server < process.layouts.servers; server++) {
      allowSwitching(server, value, best);
    }
    int firstState = process.stateStart[level];
    for (int state = 0; state < shape.states(); state++) {
      stateValue[firstState + state] = value[shape.stateLayout[state]];
      control.chosen[firstState + state] = best[shape.stateLayout[state]];
    }
  }

  /** Members go on before any go off, so that only those that were off can be switched on. */
  private void allowSwitching(int server, double[] value, int[] best) {
    ServerSpace space = process.layouts.space(server);
    int stride = process.layouts.stride(server);
    int block = stride * space.size;
    for (int digit = 0; digit < space.size; digit++) {
      if (space.idle[digit] > 0) {
        allow(digit, space.idleStopped[digit], reluctance, stride, block, value, best);
      }
      for (int entry = space.entryStart[digit]; entry < space.entryStart[digit + 1]; entry++) {
        allow(digit, space.stopped[entry], reluctance, stride, block, value, best);
      }
    }
    double activation = space.server.costs().activation() + reluctance;
    for (int digit = space.size - 1; digit >= 0; digit--) {
      if (space.off[digit] > 0) {
        allow(digit, space.activated[digit], activation, stride, block, value, best);
      }
    }
  }

  /** Lets every layout with one digit take the value of its twin with another, at a cost. */
  private static void allow(
      int from, int to, double cost, int stride, int block, double[] value, int[] best) {
    int shift = (to - from) * stride;
    for (int first = from * stride; first < value.length; first += block) {
      for (int layout = first; layout < first + stride; layout++) {
        double switched = value[layout + shift] + cost;
        if (switched < value[layout]) {
          value[layout] = switched;
          best[layout] = best[layout + shift];
        }
      }
    }
  }
}
