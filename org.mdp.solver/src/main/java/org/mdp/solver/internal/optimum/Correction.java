package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.chain.Resolvent;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.control.ControlledChain;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/**
 * Moves the settings' values to those of the decisions last chosen, by solving (damping - Q) u =
 * residual - gain on the settings that those decisions lead to. Damping keeps the equations regular
 * where the decisions have several closed classes: the dearer ones just gain value, until the next
 * improvement steers out of them. It acts on the correction alone, so it does not move the
 * solution.
 */
final class Correction {
  private final Improvement improvement;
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
    process = improvement.control().partition().process();
    controlled = ControlledChain.from(improvement.control(), improvement.liveStates(), workers);
    Chain chain = controlled.chain;
    double[] right = new double[chain.size()];
    controlled.forEachNode(
        workers,
        events ->
            (backlog, setting, node) ->
                right[node] = residual[process.settingStart[backlog] + setting] - guess);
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
    process.forEachBacklog(workers, () -> backlog -> stepOfStates(backlog, stateStep));
    process.forEachBacklog(
        workers,
        () -> {
          Events events = new Events(improvement.control().partition());
          return backlog -> stepOfSettings(events.at(backlog), backlog, value, residual, stateStep);
        });
  }

  private void stepOfStates(int backlog, double[] stateStep) {
    Control control = improvement.control();
    BitSet live = improvement.liveStates();
    int first = process.stateStart[backlog];
    int firstSetting = process.settingStart[backlog];
    for (int state = 0, states = process.shape(backlog).states(); state < states; state++) {
      int outcomes = live == null || live.get(first + state) ? control.outcomes(backlog, state) : 0;
      double mean = 0;
      for (int outcome = 0; outcome < outcomes; outcome++) {
        double share = outcomes == 1 ? 1 : control.probability(backlog, state, outcome);
        mean +=
            share * step[controlled.node(firstSetting + control.setting(backlog, state, outcome))];
      }
      stateStep[first + state] = mean;
    }
  }

  /** It goes downwards, since a hidden phase change leads to a later setting. */
  private void stepOfSettings(
      Events events, int backlog, double[] value, double[] residual, double[] stateStep) {
    BitSet live = improvement.liveSettings();
    int first = process.settingStart[backlog];
    for (int number = process.settingStart[backlog + 1] - 1; number >= first; number--) {
      if (controlled.isNode(number)) {
        residual[number] = step[controlled.node(number)];
      } else if (live != null && !live.get(number)) {
        residual[number] = 0;
      } else {
        double sum = residual[number] - gain + events.drift(number - first, 0, stateStep, residual);
        residual[number] = sum / (damping + events.exitRate(number - first));
      }
      value[number] += residual[number];
    }
  }
}
