package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.mdp.solver.internal.control.ActionControl;
import org.mdp.solver.internal.control.Outcomes;
import org.mdp.solver.internal.control.Reach;
import org.mdp.solver.internal.optimum.Improvement;
import org.mdp.solver.internal.process.ShopProcess;

/**
 * Lets each state take the best action that its cell is allowed, as if the states of a cell could
 * be told apart. No admissible policy within those restrictions does better.
 */
final class RestrictedImprovement implements Improvement {
  private final SearchSpace space;
  private final ShopProcess process;
  private final Allowed allowed;
  private final ActionControl control;
  private final BitSet liveStates;
  private final BitSet liveSettings;

  /**
   * Finds what the allowed actions can lead to.
   *
   * @param fromStart false to keep the states that they cannot lead to as well
   */
  RestrictedImprovement(SearchSpace space, Allowed allowed, boolean fromStart) {
    this.space = space;
    this.allowed = allowed;
    process = space.process;
    control = new ActionControl(space.partition, space.actions);
    if (fromStart) {
      Reach reach = Reach.fromStart(space.partition, this::follow);
      liveStates = reach.states;
      liveSettings = reach.settings;
    } else {
      liveStates = new BitSet();
      liveSettings = new BitSet();
      Arrays.stream(space.member).forEach(liveStates::set);
      liveSettings.set(0, process.settings);
    }
  }

  private void follow(int backlog, int state, Reach reach) {
    Outcomes[] tables = space.tables(backlog);
    for (int action : allowed.list(space.partition.cellOf(process.stateStart[backlog] + state))) {
      Outcomes table = tables[action];
      for (int outcome = table.start[state]; outcome < table.start[state + 1]; outcome++) {
        reach.add(backlog, table.setting[outcome]);
      }
    }
  }

  @Override
  public ActionControl control() {
    return control;
  }

  @Override
  public BitSet liveStates() {
    return liveStates;
  }

  @Override
  public BitSet liveSettings() {
    return liveSettings;
  }

  @Override
  public boolean mayAlwaysKeep() {
    return false;
  }

  @Override
  public IntConsumer improver(double[] settingValue, double[] stateValue) {
    return backlog -> improve(backlog, settingValue, stateValue);
  }

  private void improve(int backlog, double[] settingValue, double[] stateValue) {
    Outcomes[] tables = space.tables(backlog);
    int first = process.stateStart[backlog];
    int firstSetting = process.settingStart[backlog];
    for (int state = 0; state < process.stateStart[backlog + 1] - first; state++) {
      if (!liveStates.get(first + state)) {
        continue;
      }
      int[] list = allowed.list(space.partition.cellOf(first + state));
      double least = Double.POSITIVE_INFINITY;
      int best = list[0];
      for (int action : list) {
        double value = tables[action].value(state, settingValue, firstSetting);
        if (value < least) {
          least = value;
          best = action;
        }
      }
      control.chosen[first + state] = best;
      stateValue[first + state] = least;
    }
  }
}
