package org.mdp.solver.internal.optimum;

import java.util.Arrays;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.LayoutControl;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Switches;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.Workers;

/** The paper's method for full information: value iteration on the uniformised process. */
public final class ValueIteration {
  public static final int DEFAULT_SWEEPS = 2_000_000;

  private final ShopProcess process;
  private final LayoutControl control;
  private final Drift drift;
  private final double[] value;
  private final double[] least;
  private final double timeStep;

  private ValueIteration(ShopProcess process) {
    this.process = process;
    control = new LayoutControl(process);
    drift = new Drift(control.sight());
    value = new double[process.states];
    least = new double[process.states];
    timeStep = Drift.timeStep(process);
  }

  public static Optimum solve(ShopProcess process, Budget budget) {
    return new ValueIteration(process).run(budget);
  }

  private Optimum run(Budget budget) {
    Workers workers = budget.workers();
    Switches[] lanes = new Switches[Math.min(workers.threads(), process.pieces())];
    Arrays.setAll(lanes, lane -> new Switches(process.layouts));
    long limit = budget.iterationLimit(DEFAULT_SWEEPS);
    for (long sweeps = 1; ; sweeps++) {
      drift.update(value, value, workers);
      workers.forEach(
          lanes.length,
          lane -> {
            for (int level = lane; level < process.levels; level += lanes.length) {
              minimise(level, lanes[lane]);
            }
          });
      Bounds bounds = advance().atLeast(process.shop.costs().fixed());
      boolean converged = bounds.within(budget.tolerance()) || bounds.withinRounding();
      if (converged || sweeps >= limit || budget.stopped()) {
        return new Optimum(control, bounds, sweeps, converged);
      }
      budget.report(sweeps, bounds.lower(), bounds.upper());
    }
  }

  private void minimise(int level, Switches switches) {
    LevelShape shape = process.shape(level);
    int firstSetting = process.settingStart[level];
    for (int state = 0; state < shape.states(); state++) {
      int number = process.stateStart[level] + state;
      double best = Double.POSITIVE_INFINITY;
      int choices = switches.list(shape.stateLayout[state]);
      for (int choice = 0; choice < choices; choice++) {
        int setting = shape.dispatched[switches.layout(choice)];
        if (setting >= 0) {
          double test =
              drift.of(firstSetting + setting, switches.activationCost(choice) - value[number]);
          if (test < best) {
            best = test;
            control.chosen[number] = switches.layout(choice);
          }
        }
      }
      least[number] = best;
    }
  }

  /** Takes one time step, and returns the bounds that the values before it prove. */
  private Bounds advance() {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double largest = 0;
    for (int state = 0; state < value.length; state++) {
      lower = Math.min(lower, least[state]);
      upper = Math.max(upper, least[state]);
      largest = Math.max(largest, Math.abs(value[state]));
      value[state] += timeStep * (least[state] - least[0]);
    }
    double size = 2 * largest / timeStep + Math.abs(lower) + Math.abs(upper);
    double error = Bounds.UNIT_ROUNDOFF * (2 * process.layouts.members + 8) * size;
    return new Bounds(lower - error, upper + error, 2 * error);
  }
}
