package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/**
 * The paper's test quantity on the uniformised process: T(i, a) = c(i, a) + the sum over events of
 * rate * (V(j) - V(i)), where c(i, a) spreads the activation cost over the stay. Most of it depends
 * only on the setting that the action leaves, and is computed once for each.
 */
public final class Drift {
  private final ShopProcess process;
  private final Sight sight;

  /** By setting: its cost rate plus the sum over events of rate * V. */
  private final double[] outlook;

  private final double[] exitRate;

  public Drift(Sight sight) {
    this.sight = sight;
    process = sight.process();
    outlook = new double[process.settings];
    exitRate = new double[process.settings];
    for (int level = 0; level < process.levels; level++) {
      double[] serverRate = process.shape(level).serverRate;
      for (int setting = 0; setting < serverRate.length; setting++) {
        exitRate[process.settingStart[level] + setting] =
            process.failureRate(level) + serverRate[setting];
      }
    }
  }

  /** The time step: a little under the shortest mean stay, so that the chain is not periodic. */
  public static double timeStep(ShopProcess process) {
    return 0.99 / process.largestExitRate();
  }

  /**
   * Takes new values.
   *
   * @param hiddenValue by state, for when it is entered without a decision
   */
  public void update(double[] value, double[] hiddenValue, Workers workers) {
    process.forEachLevel(workers, level -> update(level, value, hiddenValue));
  }

  private void update(int level, double[] value, double[] hiddenValue) {
    LevelShape shape = process.shape(level);
    int first = process.settingStart[level];
    int here = process.stateStart[level];
    int below = process.stateStart[Math.max(0, level - 1)];
    double failureRate = process.failureRate(level);
    double levelCost = process.levelCost(level);
    for (int setting = 0; setting < shape.settings(); setting++) {
      double sum = levelCost + shape.serverCost[setting];
      if (failureRate > 0) {
        sum += failureRate * value[process.stateStart[level + 1] + shape.failureState[setting]];
      }
      for (int event = shape.eventStart[setting]; event < shape.phaseStart[setting]; event++) {
        sum += shape.eventRate[event] * value[below + shape.eventState[event]];
      }
      for (int event = shape.phaseStart[setting]; event < shape.eventStart[setting + 1]; event++) {
        int state = here + shape.eventState[event];
        sum +=
            shape.eventRate[event]
                * (sight.decides(first + setting, state) ? value : hiddenValue)[state];
      }
      outlook[first + setting] = sum;
    }
  }

  /** T for a decision that leaves a setting, given its activation cost less V(i). */
  public double of(int setting, double offset) {
    return outlook[setting] + exitRate[setting] * offset;
  }
}
