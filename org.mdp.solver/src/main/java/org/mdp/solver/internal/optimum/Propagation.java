package org.mdp.solver.internal.optimum;

import java.util.function.IntConsumer;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/**
 * Gauss-Seidel sweeps of the optimality equations, down the levels and up again. The news that a
 * server is worth keeping as it is travels one event in each round of policy iteration, which on a
 * long queue would take thousands of rounds. These sweeps carry it all the way.
 */
final class Propagation {
  private final Improvement improvement;
  private final ShopProcess process;
  private final double[] value;
  private final double[] stateValue;
  private final double gain;

  Propagation(Improvement improvement, double[] value, double[] stateValue, double gain) {
    this.improvement = improvement;
    this.process = improvement.control().sight().process();
    this.value = value;
    this.stateValue = stateValue;
    this.gain = gain;
  }

  /** The states' values must be those of the settings' values. */
  void sweep(boolean upwards, Workers workers) {
    // Even pieces, then odd ones, so that no two neighbours run at once.
    for (int parity = 0; parity < 2; parity++) {
      int first = parity;
      workers.forEach(
          (process.pieces() + 1 - parity) / 2, index -> sweep(2 * index + first, upwards));
    }
  }

  private void sweep(int piece, boolean upwards) {
    IntConsumer improver = improvement.levelImprover(value, stateValue);
    int first = process.firstLevel(piece);
    int count = process.firstLevel(piece + 1) - first;
    for (int step = 0; step < count; step++) {
      int level = upwards ? first + step : first + count - 1 - step;
      relax(level);
      improver.accept(level);
    }
  }

  /** From the last setting down, so that the news runs back through all phases at once. */
  private void relax(int level) {
    LevelShape shape = process.shape(level);
    Sight sight = improvement.control().sight();
    int first = process.settingStart[level];
    int here = process.stateStart[level];
    double failureRate = process.failureRate(level);
    double riseBelow = RelativeValues.rise(process, value, level);
    double common =
        process.levelCost(level)
            - gain
            + failureRate * RelativeValues.rise(process, value, level + 1);
    for (int setting = shape.settings() - 1; setting >= 0; setting--) {
      double own = value[first + setting];
      double residual =
          common
              + shape.serverCost[setting]
              - shape.endRate[setting] * riseBelow
              + sight.expectedChange(level, setting, own, stateValue, value);
      own += residual / (failureRate + shape.serverRate[setting]);
      value[first + setting] = own;
      int state = shape.settingState[setting];
      if (state >= 0 && own < stateValue[here + state]) {
        stateValue[here + state] = own;
      }
    }
  }
}
