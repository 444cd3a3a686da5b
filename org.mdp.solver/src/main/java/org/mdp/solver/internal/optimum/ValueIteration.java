package org.mdp.solver.internal.optimum;

import java.util.Arrays;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.ChoiceControl;
import org.mdp.solver.internal.control.Switches;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.Workers;

/** The paper's method for full information: value iteration on the uniformised process. */
public final class ValueIteration {
  public static final int DEFAULT_ITERATIONS = 2_000_000;

  private final ShopProcess process;
  private final ChoiceControl control;
  private final TestQuantity testQuantity;
  private final double[] value;
  private final double[] least;
  private final double timeStep;

  private ValueIteration(ShopProcess process) {
    this.process = process;
    control = new ChoiceControl(process, null);
    testQuantity = new TestQuantity(control.partition());
    value = new double[process.states];
    least = new double[process.states];
    timeStep = TestQuantity.timeStep(process);
  }

  public static Optimum solve(ShopProcess process, Budget budget) {
    return new ValueIteration(process).run(budget);
  }

  private Optimum run(Budget budget) {
    Workers workers = budget.workers();
    Switches[] lanes = new Switches[Math.min(workers.threads(), process.pieces())];
    Arrays.setAll(lanes, lane -> new Switches(process.layouts));
    long limit = budget.iterationLimit(DEFAULT_ITERATIONS);
    for (long iterations = 1; ; iterations++) {
      testQuantity.update(value, new double[0], workers);
      workers.forEach(
          lanes.length,
          lane -> {
            for (int backlog = lane; backlog < process.backlogs.size; backlog += lanes.length) {
              minimise(backlog, lanes[lane]);
            }
          });
      Bounds bounds = advance().atLeast(process.shop.costs().fixed());
      boolean converged = bounds.within(budget.tolerance()) || bounds.withinRounding();
      if (converged || iterations >= limit || budget.stopped()) {
        return new Optimum(control, bounds, iterations, converged, null);
      }
      budget.report(iterations, bounds.lower(), bounds.upper());
    }
  }

  /** At an exact tie it takes the decision that has more members at work. */
  private void minimise(int backlog, Switches switches) {
    Shape shape = process.shape(backlog);
    int firstSetting = process.settingStart[backlog];
    for (int state = 0; state < shape.states(); state++) {
      int number = process.stateStart[backlog] + state;
      double best = Double.POSITIVE_INFINITY;
      int bestSetting = 0;
      for (int position = 0, count = switches.list(shape, state); position < count; position++) {
        int setting = shape.choices.setting[switches.choice(position)];
        if (setting >= 0) {
          double test =
              testQuantity.of(
                  firstSetting + setting, switches.activationCost(position) - value[number]);
          if (test < best
              || (test == best && working(shape, setting) > working(shape, bestSetting))) {
            best = test;
            bestSetting = setting;
            control.chosen[number] = switches.choice(position);
          }
        }
      }
      least[number] = best;
    }
  }

  private int working(Shape shape, int setting) {
    return process.layouts.working(shape.settingLayout[setting]);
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
