package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/**
 * The paper's test quantity on the uniformised process: T(i, a) = c(i, a) + the sum over events of
 * rate * (V(j) - V(i)), where c(i, a) spreads the activation cost over the stay. Most of it depends
 * only on the setting that the action leaves, and is computed once for each.
 */
public final class TestQuantity {
  private final ShopProcess process;
  private final Partition partition;

  /** By setting: its cost rate plus the sum over events of rate * V. */
  private final double[] costAndInflow;

  private final double[] exitRate;

  public TestQuantity(Partition partition) {
    this.partition = partition;
    process = partition.process();
    costAndInflow = new double[process.settings];
    exitRate = new double[process.settings];
    Events events = new Events(partition);
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      for (int setting = 0; setting < process.shape(backlog).settings(); setting++) {
        exitRate[process.settingStart[backlog] + setting] = events.at(backlog).exitRate(setting);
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
   * @param hiddenValue by setting, for when it is entered without a decision
   */
  public void update(double[] value, double[] hiddenValue, Workers workers) {
    process.forEachBacklog(
        workers,
        () -> {
          Events events = new Events(partition);
          return backlog -> update(events.at(backlog), backlog, value, hiddenValue);
        });
  }

  private void update(Events events, int backlog, double[] value, double[] hiddenValue) {
    int first = process.settingStart[backlog];
    for (int setting = 0, end = process.shape(backlog).settings(); setting < end; setting++) {
      costAndInflow[first + setting] =
          events.costRate(setting) + events.drift(setting, 0, value, hiddenValue);
    }
  }

  public double exitRate(int setting) {
    return exitRate[setting];
  }

  /** T for a decision that leaves a setting, given its activation cost less V(i). */
  public double of(int setting, double offset) {
    return costAndInflow[setting] + exitRate[setting] * offset;
  }
}
