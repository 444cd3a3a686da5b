package org.mdp.solver.internal.optimum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.chain.Resolvent;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.ControlledChain;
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
    double[] value = new double[process.settings];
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
    improvement.improve(value, stateValue, workers);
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
    int additions = process.layouts.members + 1;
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
              : failureRate * (stateValue[above + shape.failureState[setting]] - own);
      double size = cost + Math.abs(sum);
      int phaseStart = shape.phaseStart[setting];
      int end = shape.eventStart[setting + 1];
      for (int event = shape.eventStart[setting]; event < end; event++) {
        int state = shape.eventState[event];
        double next;
        if (event < phaseStart) {
          next = stateValue[below + state];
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
      double error = Bounds.UNIT_ROUNDOFF * (operations * size + additions * exit * Math.abs(own));
      residual[first + setting] = cost + sum;
      lower = Math.min(lower, cost + sum - error);
      upper = Math.max(upper, cost + sum + error);
      rounding = Math.max(rounding, 2 * error);
    }
    return new Bounds(lower, upper, rounding);
  }

  /**
   * Moves the values to those of the decisions of the last sweep, by solving (damping - Q) u =
   * residual - gain. Damping keeps the equations regular where those decisions have several closed
   * classes: the dearer ones just gain value, until the next sweep steers out of them. It acts on
   * the correction alone, so it does not move the solution.
   *
   * @param reduction how far an iterative solver cuts the residual
   * @return whether it did
   */
  public boolean correct(double damping, double reduction, Workers workers) {
    ControlledChain controlled =
        ControlledChain.from(improvement.control(), improvement.liveStates());
    Chain chain = controlled.chain;
    double[] right = new double[chain.size()];
    controlled.forEachNode(
        (level, setting, node) -> right[node] = residual[process.settingStart[level] + setting]);
    double mean = Arrays.stream(right).sum() / right.length;
    Arrays.setAll(right, node -> right[node] - mean);
    double[] kill = Resolvent.evenly(chain, damping);
    double[] step = new double[right.length];
    boolean solved = Resolvent.of(chain, kill, workers).solve(right, step, reduction);
    if (!solved) {
      Optional<Resolvent> exact = Resolvent.exact(chain, kill, workers);
      solved = exact.isPresent() && exact.get().solve(right, step, reduction);
    }
    double constant = step[0];
    Arrays.setAll(step, node -> step[node] - constant);
    if (!Double.isFinite(Arrays.stream(step).sum())) {
      return false;
    }
    spread(controlled, step, mean + damping * constant, damping, workers);
    return solved;
  }

  /** Adds the step, and gives each setting outside the chain the step that its events lead to. */
  private void spread(
      ControlledChain controlled, double[] step, double gain, double damping, Workers workers) {
    process.forEachLevel(workers, level -> stepOfStates(level, controlled, step));
    process.forEachLevel(workers, level -> stepOfSettings(level, controlled, step, gain, damping));
    // The first node's value stays 0, so that values are small where the shop mostly is.
    int origin = 0;
    while (controlled.node(origin) < 0) {
      origin++;
    }
    double shift = value[origin];
    for (int setting = 0; setting < value.length; setting++) {
      value[setting] = (value[setting] - shift) + residual[setting];
    }
  }

  /** Into the states' values, which the next sweep writes anew. */
  private void stepOfStates(int level, ControlledChain controlled, double[] step) {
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
      stateValue[first + state] = mean;
    }
  }

  /** Into the residuals. Downwards, since a hidden phase change leads to a later setting. */
  private void stepOfSettings(
      int level, ControlledChain controlled, double[] step, double gain, double damping) {
    LevelShape shape = process.shape(level);
    BitSet live = improvement.liveSettings();
    int first = process.settingStart[level];
    int here = process.stateStart[level];
    int below = process.stateStart[Math.max(0, level - 1)];
    double failureRate = process.failureRate(level);
    for (int setting = shape.settings() - 1; setting >= 0; setting--) {
      int node = controlled.node(first + setting);
      if (node >= 0 || (live != null && !live.get(first + setting))) {
        residual[first + setting] = node >= 0 ? step[node] : 0;
        continue;
      }
      double sum = residual[first + setting] - gain;
      if (failureRate > 0) {
        sum +=
            failureRate * stateValue[process.stateStart[level + 1] + shape.failureState[setting]];
      }
      for (int event = shape.eventStart[setting]; event < shape.eventStart[setting + 1]; event++) {
        int state = shape.eventState[event];
        if (event < shape.phaseStart[setting]) {
          sum += shape.eventRate[event] * stateValue[below + state];
        } else if (sight.decides(first + setting, here + state)) {
          sum += shape.eventRate[event] * stateValue[here + state];
        } else {
          sum += shape.eventRate[event] * residual[first + shape.unchanged(state)];
        }
      }
      residual[first + setting] = sum / (damping + failureRate + shape.serverRate[setting]);
    }
  }
}
