package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.chain.Resolvent;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.ControlledChain;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/**
 * Moves the settings' values to those of the decisions last chosen, by solving (damping - Q) u =
 * residual - gain on the settings that those decisions lead to. Damping keeps the equations regular
 * where the decisions have several closed classes: the dearer ones just gain value, until the next
 * sweep steers out of them. It acts on the correction alone, so it does not move the solution.
 */
final class Correction {
  private final Improvement improvement;
  private final Sight sight;
  private final ShopProcess process;
  private final ControlledChain controlled;
  private final double damping;
  private final double[] step;

  /** Whether the residual fell as far as was asked. */
  final boolean solved;

  /** The average cost of the decisions. */
  final double gain;

  /** The most that damping leaves of the residual; not finite if there is no usable step. */
  final double leftByDamping;

  /**
   * Solves for the step.
   *
   * @param guess at the gain: the nearer it is, the fewer digits the step's constant part takes
   */
  Correction(
      Improvement improvement,
      double[] residual,
      double guess,
      double damping,
      double reduction,
      Workers workers) {
    this.improvement = improvement;
    this.damping = damping;
    sight = improvement.control().sight();
    process = sight.process();
    controlled = ControlledChain.from(improvement.control(), improvement.liveStates());
    Chain chain = controlled.chain;
    double[] right = new double[chain.size()];
    controlled.forEachNode(
        (level, setting, node) ->
            right[node] = residual[process.settingStart[level] + setting] - guess);
    double[] kill = Resolvent.evenly(chain, damping);
    step = new double[right.length];
    solved =
        Resolvent.of(chain, kill, workers).solve(right, step, reduction)
            || Resolvent.exact(chain, kill, workers)
                .map(exact -> exact.solve(right, step, reduction))
                .orElse(false);
    double constant = step[0];
    double largest = 0;
    for (int node = 0; node < step.length; node++) {
      step[node] -= constant;
      largest = Math.max(largest, Math.abs(step[node]));
    }
    gain = guess + damping * constant;
    leftByDamping = damping * largest;
  }

  /**
   * Adds the step, and gives each setting outside the chain the step that its events lead to. It
   * uses up the residuals, and overwrites the array that it is lent for the states.
   */
  void addTo(double[] value, double[] residual, double[] stateStep, Workers workers) {
    process.forEachLevel(workers, level -> stepOfStates(level, stateStep));
    process.forEachLevel(
        workers,
        level -> {
          stepOfSettings(level, residual, stateStep);
          for (int setting = process.settingStart[level];
              setting < process.settingStart[level + 1];
              setting++) {
            value[setting] += residual[setting];
          }
        });
  }

  private void stepOfStates(int level, double[] stateStep) {
    Control control = improvement.control();
    BitSet live = improvement.liveStates();
    LevelShape shape = process.shape(level);
    int first = process.stateStart[level];
    for (int state = 0; state < shape.states(); state++) {
      int outcomes = live == null || live.get(first + state) ? control.outcomes(level, state) : 0;
      double mean = 0;
      for (int outcome = 0; outcome < outcomes; outcome++) {
        int setting =
            process.settingStart[level] + shape.dispatched[control.layout(level, state, outcome)];
        double share = outcomes == 1 ? 1 : control.probability(level, state, outcome);
        mean += share * step[controlled.node(setting)];
      }
      stateStep[first + state] = mean;
    }
  }

  /** Into the residuals. Downwards, since a hidden phase change leads to a later setting. */
  private void stepOfSettings(int level, double[] residual, double[] stateStep) {
    LevelShape shape = process.shape(level);
    BitSet live = improvement.liveSettings();
    int first = process.settingStart[level];
    double failureRate = process.failureRate(level);
    for (int setting = shape.settings() - 1; setting >= 0; setting--) {
      int node = controlled.node(first + setting);
      if (node >= 0 || (live != null && !live.get(first + setting))) {
        residual[first + setting] = node >= 0 ? step[node] : 0;
      } else {
        double sum =
            residual[first + setting]
                - gain
                + sight.expectedChange(level, setting, 0, stateStep, residual);
        residual[first + setting] = sum / (damping + failureRate + shape.serverRate[setting]);
      }
    }
  }
}
