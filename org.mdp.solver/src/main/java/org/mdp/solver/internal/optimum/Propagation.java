package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/**
 * Gauss-Seidel passes of the optimality equations, down the levels and up again. The region in
 * which a server is worth keeping grows by one event in each round of policy iteration, which on a
 * long queue would take thousands of rounds. These passes carry its edge all the way.
 */
final class Propagation {
  private final Improvement improvement;
  private final ShopProcess process;
  private final double[] value;
  private final double[] stateValue;
  private final double gain;

  Propagation(Improvement improvement, double[] value, double[] stateValue, double gain) {
    this.improvement = improvement;
    this.process = improvement.control().partition().process();
    this.value = value;
    this.stateValue = stateValue;
    this.gain = gain;
  }

  /** The states' values must be those of the settings' values. */
  void pass(boolean upwards, Workers workers) {
    // Even pieces, then odd ones, so that no two neighbours run at once.
    for (int parity = 0; parity < 2; parity++) {
      int first = parity;
      workers.forEachWithScratch(
          (process.pieces() + 1 - parity) / 2,
          () -> {
            IntConsumer improver = improvement.improver(value, stateValue);
            Events events = new Events(improvement.control().partition());
            return index -> pass(2 * index + first, upwards, events, improver);
          });
    }
  }

  private void pass(int piece, boolean upwards, Events events, IntConsumer improver) {
    int first = process.firstBacklog(piece);
    int count = process.firstBacklog(piece + 1) - first;
    for (int step = 0; step < count; step++) {
      int backlog = upwards ? first + step : first + count - 1 - step;
      relax(RelativeValues.at(events, process, value, backlog), backlog);
      improver.accept(backlog);
    }
  }

  /** It goes from the last setting down, so that a change runs back through all phases at once. */
  private void relax(Events events, int backlog) {
    Shape shape = process.shape(backlog);
    int first = process.settingStart[backlog];
    int here = process.stateStart[backlog];
    BitSet live = improvement.liveSettings();
    boolean mayKeep = improvement.mayAlwaysKeep();
    for (int setting = shape.settings() - 1; setting >= 0; setting--) {
      double exit = events.exitRate(setting);
      if (exit > 0 && (live == null || live.get(first + setting))) {
        double own = value[first + setting];
        own +=
            (events.costRate(setting) - gain + events.drift(setting, own, stateValue, value))
                / exit;
        value[first + setting] = own;
        int state = shape.settingState[setting];
        if (mayKeep && state >= 0 && own < stateValue[here + state]) {
          stateValue[here + state] = own;
        }
      }
    }
  }
}
