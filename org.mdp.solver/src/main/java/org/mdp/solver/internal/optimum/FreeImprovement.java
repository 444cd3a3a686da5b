package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.control.ChoiceControl;
import org.mdp.solver.internal.process.Choices;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;

/** The best decision in each state, when everything is seen. */
final class FreeImprovement implements Improvement {
  private final ShopProcess process;
  private final ChoiceControl control;
  private final SwitchSteps steps;
  private final @Nullable Integer fixedOrder;
  private final @Nullable BitSet liveSettings;
  private double tieMargin;

  /** With an order, it only switches; with null, it chooses the order too. */
  FreeImprovement(ShopProcess process, @Nullable Integer fixedOrder) {
    this.process = process;
    this.fixedOrder = fixedOrder;
    control = new ChoiceControl(process, fixedOrder);
    steps = new SwitchSteps(process.layouts);
    liveSettings = process.canRunDown() ? withoutPointlessEnds(process) : null;
  }

  /**
   * In a shop that has run down, a server that is left on stays so for good. That never pays, and
   * the cost of such a setting would keep the bounds apart.
   */
  private static BitSet withoutPointlessEnds(ShopProcess process) {
    BitSet live = new BitSet();
    live.set(0, process.settings);
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Shape shape = process.shape(backlog);
      for (int setting = process.isFinal(backlog) ? shape.settings() - 1 : 0;
          setting > 0;
          setting--) {
        live.set(process.settingStart[backlog] + setting, shape.serverRate[setting] > 0);
      }
    }
    return live;
  }

  /**
   * From now on, values this close count as tied. Of tied decisions it takes one that has more
   * machines attended to, and then one that switches less and keeps the declared order.
   */
  void setTieMargin(double margin) {
    tieMargin = margin;
  }

  @Override
  public ChoiceControl control() {
    return control;
  }

  @Override
  public @Nullable BitSet liveStates() {
    return null;
  }

  @Override
  public @Nullable BitSet liveSettings() {
    return liveSettings;
  }

  @Override
  public boolean mayAlwaysKeep() {
    return true;
  }

  @Override
  public IntConsumer improver(double[] settingValue, double[] stateValue) {
    double[] value = new double[process.layouts.size];
    int[] best = new int[value.length];
    return backlog -> improve(backlog, settingValue, stateValue, value, best);
  }

  private void improve(
      int backlog, double[] settingValue, double[] stateValue, double[] value, int[] best) {
    Shape shape = process.shape(backlog);
    int firstSetting = process.settingStart[backlog];
    dispatchAsDeclared(shape.choices.setting, settingValue, firstSetting, value, best);
    if (shape.choices.setting.length > value.length) {
      dispatchInOtherOrders(shape.choices, settingValue, firstSetting, value, best);
    }
    if (liveSettings != null && process.isFinal(backlog)) {
      for (int layout = 0; layout < value.length; layout++) {
        int setting = shape.choices.setting[layout];
        value[layout] =
            setting >= 0 && liveSettings.get(firstSetting + setting)
                ? value[layout]
                : Double.POSITIVE_INFINITY;
      }
    }
    if (tieMargin > 0) {
      favourWork(backlog, value, best);
    }
    steps.minimise(value, best, tieMargin);
    keep(shape.stateLayout, process.stateStart[backlog], value, best, stateValue);
    for (int state = 0; state < shape.states() && tieMargin > 0; state++) {
      // The bounds need the true value of what was chosen, without the margins.
      stateValue[process.stateStart[backlog] + state] =
          settingValue[firstSetting + control.setting(backlog, state, 0)]
              + control.activationCost(backlog, state);
    }
  }

  private static void dispatchAsDeclared(
      int[] setting, double[] settingValue, int firstSetting, double[] value, int[] best) {
    for (int layout = 0; layout < value.length; layout++) {
      value[layout] =
          setting[layout] < 0
              ? Double.POSITIVE_INFINITY
              : settingValue[firstSetting + setting[layout]];
      best[layout] = layout;
    }
  }

  private void dispatchInOtherOrders(
      Choices choices, double[] settingValue, int firstSetting, double[] value, int[] best) {
    for (int choice = value.length; choice < choices.setting.length; choice++) {
      int layout = choices.layout(choice);
      double other = settingValue[firstSetting + choices.setting[choice]];
      if (fixedOrder == null
          ? other + tieMargin < value[layout]
          : choices.of(layout, fixedOrder) == choice) {
        value[layout] = other;
        best[layout] = choice;
      }
    }
  }

  private void favourWork(int backlog, double[] value, int[] best) {
    Shape shape = process.shape(backlog);
    int broken = process.backlogs.level(backlog);
    for (int layout = 0; layout < value.length; layout++) {
      int setting = shape.choices.setting[best[layout]];
      if (setting >= 0) {
        value[layout] -=
            2 * tieMargin * Math.min(broken, process.layouts.working(shape.settingLayout[setting]));
      }
    }
  }

  private void keep(
      int[] stateLayout, int firstState, double[] value, int[] best, double[] stateValue) {
    for (int state = 0; state < stateLayout.length; state++) {
      stateValue[firstState + state] = value[stateLayout[state]];
      control.chosen[firstState + state] = best[stateLayout[state]];
    }
  }
}
