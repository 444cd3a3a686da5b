package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/**
 * A relative value W for every setting, and the two steps of policy iteration on them.
 *
 * <p>Let V be the least activation cost plus W that a decision can reach from a state, and let a
 * setting's residual be its cost rate plus the sum over its events of rate * (V - W). Whatever W
 * is, no policy costs less than the least residual, and the minimising one no more than the
 * largest. These are Odoni's bounds.
 *
 * <p>Along a long queue W grows so large that its differences would lose their digits. So the array
 * holds each value from its level's least, and then by how much each level lies above the one
 * below.
 */
public final class RelativeValues {
  private final ShopProcess process;
  private final Improvement improvement;
  private final double[] value;
  private final double[] stateValue;
  private final double[] residual;

  /** Works on the given array. */
  public RelativeValues(Improvement improvement, double[] value) {
    this.improvement = improvement;
    this.value = value;
    process = improvement.control().partition().process();
    stateValue = new double[process.states];
    residual = new double[process.settings];
  }

  /** Values under which the best decision is everything on: a policy with one closed class. */
  public static double[] favouringAllOn(ShopProcess process) {
    double penalty = 0;
    for (Server server : process.shop.servers()) {
      penalty =
          Math.max(
              penalty,
              server.costs().activation()
                  + 1e-3 * process.largestCostRate() * server.repair().mean());
    }
    penalty = penalty > 0 ? 2 * penalty : 1;
    double[] ofLayout = new double[process.layouts.size];
    for (int layout = 0; layout < ofLayout.length; layout++) {
      int off = process.layouts.members;
      for (int server = 0; server < process.layouts.servers; server++) {
        off -= process.layouts.on(layout, server);
      }
      ofLayout[layout] = penalty * off;
    }
    double[] value = new double[process.settings + process.backlogs.levels + 1];
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Shape shape = process.shape(backlog);
      int first = process.settingStart[backlog];
      if (backlog > 0 && shape.index == process.shape(backlog - 1).index) {
        System.arraycopy(value, process.settingStart[backlog - 1], value, first, shape.settings());
        continue;
      }
      for (int setting = 0; setting < shape.settings(); setting++) {
        value[first + setting] = ofLayout[shape.settingLayout[setting]];
      }
    }
    return value;
  }

  ShopProcess process() {
    return process;
  }

  /** Chooses the best decisions, and returns the bounds that the values prove. */
  public Bounds improve(Workers workers) {
    choose(workers);
    Bounds[] parts = new Bounds[process.pieces()];
    workers.forEach(
        parts.length,
        piece -> {
          Events events = new Events(improvement.control().partition());
          parts[piece] = Bounds.EMPTY;
          for (int backlog = process.firstBacklog(piece);
              backlog < process.firstBacklog(piece + 1);
              backlog++) {
            parts[piece] =
                parts[piece].union(residuals(at(events, process, value, backlog), backlog));
          }
        });
    Bounds all = Bounds.EMPTY;
    for (Bounds part : parts) {
      all = all.union(part);
    }
    return all;
  }

  private Bounds residuals(Events events, int backlog) {
    BitSet live = improvement.liveSettings();
    int first = process.settingStart[backlog];
    int level = process.backlogs.level(backlog);
    double failureRate = process.backlogs.failureRate(backlog);
    double shiftsAbove = failureRate * Math.abs(rise(process, value, level + 1));
    double riseBelow = Math.abs(rise(process, value, level));
    int additions = process.layouts.members + 2;
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double largestError = 0;
    for (int setting = 0, end = process.shape(backlog).settings(); setting < end; setting++) {
      if (live != null && !live.get(first + setting)) {
        continue;
      }
      double own = value[first + setting];
      double cost = events.costRate(setting);
      double sum = cost + events.drift(setting, own, stateValue, value);
      int operations = events.end(setting) - events.first(setting) + additions + 8;
      double operands =
          events.exitRate(setting) * Math.abs(own)
              + shiftsAbove
              + events.repairRate(setting) * riseBelow;
      double error =
          Bounds.UNIT_ROUNDOFF * (operations * (cost + events.magnitude()) + additions * operands);
      residual[first + setting] = sum;
      // Unlike Math.min and Math.max, these are cheap. Written so, they still pass a NaN on.
      lower = !(sum - error >= lower) && !Double.isNaN(lower) ? sum - error : lower;
      upper = !(sum + error <= upper) && !Double.isNaN(upper) ? sum + error : upper;
      largestError = error > largestError ? error : largestError;
    }
    return new Bounds(lower, upper, 2 * largestError);
  }

  /** Moves the values to those of the decisions of the last improvement. */
  Correction correct(double guess, double damping, double reduction, Workers workers) {
    Correction correction =
        new Correction(improvement, residual, guess, damping, reduction, workers);
    if (Double.isFinite(correction.leftByDamping)) {
      correction.addTo(value, residual, stateValue, workers);
      rebase(workers);
    }
    return correction;
  }

  /**
   * Looks further ahead than one improvement does, before the next decisions are chosen. Where
   * decisions are restricted, more than one pass does not pay.
   */
  void propagate(double gain, int rounds, Workers workers) {
    if (!improvement.mayAlwaysKeep()) {
      smooth(gain, 1, workers);
    } else if (rounds > 0) {
      choose(workers);
      Propagation propagation = new Propagation(improvement, value, stateValue, gain);
      for (int round = 0; round < rounds && !workers.stop().getAsBoolean(); round++) {
        propagation.pass(false, workers);
        propagation.pass(true, workers);
      }
      rebase(workers);
    }
  }

  /**
   * Makes passes up the levels. Bounds multiply an error in the values by the rate of an event, so
   * this narrows them most where repairs have fast phases: it leaves only the error at failures.
   */
  public void smooth(double gain, int passes, Workers workers) {
    choose(workers);
    for (int pass = 0; pass < passes; pass++) {
      new Propagation(improvement, value, stateValue, gain).pass(true, workers);
    }
    rebase(workers);
  }

  /** Turns events to a backlog, and tells them how the neighbouring levels' values are offset. */
  static Events at(Events events, ShopProcess process, double[] value, int backlog) {
    int level = process.backlogs.level(backlog);
    events.at(backlog).shiftLevels(-rise(process, value, level), rise(process, value, level + 1));
    return events;
  }

  /** How far a level lies above the one below; 0 at both ends. */
  private static double rise(ShopProcess process, double[] value, int level) {
    return value[process.settings + level];
  }

  private void rebase(Workers workers) {
    double[] least = new double[process.backlogs.levels];
    workers.forEach(
        process.pieces(),
        piece -> {
          int last = process.backlogs.level(process.firstBacklog(piece + 1) - 1);
          for (int level = process.backlogs.level(process.firstBacklog(piece));
              level <= last;
              level++) {
            least[level] =
                subtractLeast(
                    process.settingStart[process.backlogs.levelStart[level]],
                    process.settingStart[process.backlogs.levelStart[level + 1]]);
          }
        });
    for (int level = 1; level < least.length; level++) {
      value[process.settings + level] += least[level] - least[level - 1];
    }
  }

  private double subtractLeast(int first, int end) {
    BitSet live = improvement.liveSettings();
    double least = Double.POSITIVE_INFINITY;
    for (int setting = first; setting < end; setting++) {
      if (value[setting] < least && (live == null || live.get(setting))) {
        least = value[setting];
      }
    }
    least = Double.isFinite(least) ? least : 0;
    for (int setting = first; setting < end; setting++) {
      value[setting] -= least;
    }
    return least;
  }

  private void choose(Workers workers) {
    process.forEachBacklog(workers, () -> improvement.improver(value, stateValue));
  }
}
