package org.mdp.solver.internal.optimum;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/**
 * A relative value W for every setting, and the two steps of policy iteration on them.
 *
 * <p>Let V be the least activation cost plus W that a decision can reach from a state, and let a
 * setting's residual be its cost rate plus the sum over its events of rate * (V - W). Whatever W
 * is, no policy costs less than the least residual, and the minimising one no more than the
 * largest.
 *
 * <p>Along a long queue W grows so large that its differences would lose their digits. So the array
 * holds each value from its level's least, and then by how much each level lies above the one
 * below.
 */
public final class RelativeValues {
  private final ShopProcess process;
  private final Improvement improvement;
  private final Sight sight;
  private final double[] value;
  private final double[] stateValue;
  private final double[] residual;

  /** Works on the given array. */
  public RelativeValues(Improvement improvement, double[] value) {
    this.improvement = improvement;
    this.value = value;
    sight = improvement.control().sight();
    process = sight.process();
    stateValue = new double[process.states];
    residual = new double[process.settings];
  }

  /** Values under which the best decision is everything on: a policy with one closed class. */
  public static double[] favouringAllOn(ShopProcess process) {
    double dearest = 0;
    for (Server server : process.shop.servers()) {
      ServerCosts costs = server.costs();
      double running = costs.repairing() + costs.active() + process.levelCost(process.levels - 1);
      dearest = Math.max(dearest, costs.activation() + 1e-3 * running * server.repair().mean());
    }
    double[] value = new double[process.settings + process.levels + 1];
    for (int level = 0; level < process.levels; level++) {
      LevelShape shape = process.shape(level);
      int first = process.settingStart[level];
      if (level > 0 && shape.index == process.shape(level - 1).index) {
        System.arraycopy(value, process.settingStart[level - 1], value, first, shape.settings());
        continue;
      }
      for (int setting = 0; setting < shape.settings(); setting++) {
        int off = process.layouts.members;
        for (int server = 0; server < process.layouts.servers; server++) {
          off -= process.layouts.on(shape.settingLayout[setting], server);
        }
        value[first + setting] = 2 * dearest * off;
      }
    }
    return value;
  }

  ShopProcess process() {
    return process;
  }

  /** Chooses the best decisions, and returns the bounds that the values prove. */
  public Bounds sweep(Workers workers) {
    improve(workers);
    Bounds[] parts = new Bounds[process.pieces()];
    workers.forEach(
        parts.length,
        piece -> {
          parts[piece] = Bounds.EMPTY;
          for (int level = process.firstLevel(piece);
              level < process.firstLevel(piece + 1);
              level++) {
            parts[piece] = parts[piece].union(residuals(level));
          }
        });
    Bounds all = Bounds.EMPTY;
    for (Bounds part : parts) {
      all = all.union(part);
    }
    return all;
  }

  private Bounds residuals(int level) {
    LevelShape shape = process.shape(level);
    BitSet live = improvement.liveSettings();
    int first = process.settingStart[level];
    int here = process.stateStart[level];
    int below = process.stateStart[Math.max(0, level - 1)];
    int above = process.stateStart[level + 1];
    double failureRate = process.failureRate(level);
    double levelCost = process.levelCost(level);
    double riseBelow = rise(process, value, level);
    double riseAbove = rise(process, value, level + 1);
    int additions = process.layouts.members + 2;
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double rounding = 0;
    for (int setting = 0; setting < shape.settings(); setting++) {
      if (live != null && !live.get(first + setting)) {
        continue;
      }
      double own = value[first + setting];
      double cost = levelCost + shape.serverCost[setting];
      double sum =
          failureRate == 0
              ? 0
              : failureRate * (stateValue[above + shape.failureState[setting]] - own + riseAbove);
      double size = cost + Math.abs(sum);
      int phaseStart = shape.phaseStart[setting];
      int end = shape.eventStart[setting + 1];
      for (int event = shape.eventStart[setting]; event < end; event++) {
        int state = shape.eventState[event];
        double next;
        if (event < phaseStart) {
          next = stateValue[below + state] - riseBelow;
        } else if (sight.decides(first + setting, here + state)) {
          next = stateValue[here + state];
        } else {
          next = value[first + shape.unchanged(state)];
        }
        double term = shape.eventRate[event] * (next - own);
        sum += term;
        size += Math.abs(term);
      }
      double exit = failureRate + shape.serverRate[setting];
      int operations = end - shape.eventStart[setting] + additions + 8;
      double magnitude =
          exit * Math.abs(own)
              + failureRate * Math.abs(riseAbove)
              + shape.endRate[setting] * Math.abs(riseBelow);
      double error = Bounds.UNIT_ROUNDOFF * (operations * size + additions * magnitude);
      residual[first + setting] = cost + sum;
      lower = Math.min(lower, cost + sum - error);
      upper = Math.max(upper, cost + sum + error);
      rounding = Math.max(rounding, 2 * error);
    }
    return new Bounds(lower, upper, rounding);
  }

  /** Moves the values to those of the decisions of the last sweep. */
  Correction correct(double guess, double damping, double reduction, Workers workers) {
    Correction correction =
        new Correction(improvement, residual, guess, damping, reduction, workers);
    if (Double.isFinite(correction.leftByDamping)) {
      correction.addTo(value, residual, stateValue, workers);
      rebase();
    }
    return correction;
  }

  /** Looks further ahead than one sweep does, before the next decisions are chosen. */
  void propagate(double gain, int rounds, Workers workers) {
    if (improvement.mayAlwaysKeep() && rounds > 0) {
      improve(workers);
      Propagation propagation = new Propagation(improvement, value, stateValue, gain);
      for (int round = 0; round < rounds && !workers.stop().getAsBoolean(); round++) {
        propagation.sweep(false, workers);
        propagation.sweep(true, workers);
      }
      rebase();
    }
  }

  /** How far a level lies above the one below; 0 at both ends. */
  static double rise(ShopProcess process, double[] value, int level) {
    return value[process.settings + level];
  }

  private void rebase() {
    BitSet live = improvement.liveSettings();
    double leastBelow = 0;
    for (int level = 0; level < process.levels; level++) {
      int end = process.settingStart[level + 1];
      double least = Double.POSITIVE_INFINITY;
      for (int setting = process.settingStart[level]; setting < end; setting++) {
        if (value[setting] < least && (live == null || live.get(setting))) {
          least = value[setting];
        }
      }
      for (int setting = process.settingStart[level]; setting < end; setting++) {
        value[setting] -= least;
      }
      value[process.settings + level] += level == 0 ? 0 : least - leastBelow;
      leastBelow = least;
    }
  }

  private void improve(Workers workers) {
    workers.forEach(
        process.pieces(),
        piece -> {
          IntConsumer improver = improvement.levelImprover(value, stateValue);
          for (int level = process.firstLevel(piece);
              level < process.firstLevel(piece + 1);
              level++) {
            improver.accept(level);
          }
        });
  }
}
