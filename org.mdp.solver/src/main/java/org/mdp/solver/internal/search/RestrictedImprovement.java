package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.mdp.solver.internal.optimum.Improvement;
import org.mdp.solver.internal.process.ActionControl;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;

/**
 * Lets each state take the best action that its class is allowed, as if the states of a class could
 * be told apart. No admissible policy within those restrictions does better.
 */
final class RestrictedImprovement implements Improvement {
  private final SearchSpace space;
  private final ShopProcess process;
  private final Allowed allowed;
  private final ActionControl control;
  private final BitSet liveStates = new BitSet();
  private final BitSet liveSettings = new BitSet();

  // Pairs of a level and a setting whose events are still to be followed.
  private int[] pending = new int[64];
  private int pendingSize;

  /**
   * Finds what the allowed actions can lead to.
   *
   * @param fromStart false to keep the states that they cannot lead to as well
   */
  RestrictedImprovement(SearchSpace space, Allowed allowed, boolean fromStart) {
    this.space = space;
    this.allowed = allowed;
    process = space.process;
    control = new ActionControl(space.sight, space.actions);
    if (fromStart) {
      Sight.EventVisitor enter = this::enter;
      enter(0, 0, 0, true);
      while (pendingSize > 0) {
        pendingSize -= 2;
        space.sight.forEachEvent(pending[pendingSize], pending[pendingSize + 1], enter);
      }
    } else {
      Arrays.stream(space.member).forEach(liveStates::set);
      liveSettings.set(0, process.settings);
    }
  }

  private void enter(int level, int state, double unusedRate, boolean decides) {
    LevelShape shape = process.shape(level);
    int number = process.stateStart[level] + state;
    if (!decides) {
      reach(level, shape.unchanged(state));
    } else if (!liveStates.get(number)) {
      liveStates.set(number);
      for (int action : allowed.list(space.sight.classOf(number))) {
        Actions.Outcomes table = space.tables(level)[action];
        for (int outcome = table.start[state]; outcome < table.start[state + 1]; outcome++) {
          reach(level, table.setting[outcome]);
        }
      }
    }
  }

  private void reach(int level, int setting) {
    if (!liveSettings.get(process.settingStart[level] + setting)) {
      liveSettings.set(process.settingStart[level] + setting);
      if (pendingSize == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingSize);
      }
      pending[pendingSize++] = level;
      pending[pendingSize++] = setting;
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
  public IntConsumer levelImprover(double[] settingValue, double[] stateValue) {
    return level -> improveLevel(level, settingValue, stateValue);
  }

  private void improveLevel(int level, double[] settingValue, double[] stateValue) {
    Actions.Outcomes[] tables = space.tables(level);
    int first = process.stateStart[level];
    int firstSetting = process.settingStart[level];
    for (int state = 0; state < process.stateStart[level + 1] - first; state++) {
      if (!liveStates.get(first + state)) {
        continue;
      }
      double least = Double.POSITIVE_INFINITY;
      int best = 0;
      for (int action : allowed.list(space.sight.classOf(first + state))) {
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
