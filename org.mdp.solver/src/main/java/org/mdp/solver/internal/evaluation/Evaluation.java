package org.mdp.solver.internal.evaluation;

import java.util.BitSet;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.chain.LongRun;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.ControlledChain;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/** How the shop runs in the long run under a control, from the start. */
public final class Evaluation {
  private final Control control;
  private final ShopProcess process;
  private final ControlledChain controlled;
  private final LongRun longRun;

  /** By node, with the activations that follow its events spread over its time. */
  private final double[] nodeCost;

  public Evaluation(Control control, Workers workers) {
    this.control = control;
    process = control.sight().process();
    controlled = ControlledChain.fromStart(control);
    longRun = new LongRun(controlled.chain, controlled.start(), workers);
    nodeCost = new double[controlled.chain.size()];
    controlled.forEachNode(
        (level, setting, node) -> {
          nodeCost[node] = process.levelCost(level) + process.shape(level).serverCost[setting];
          control
              .sight()
              .forEachEvent(
                  level,
                  setting,
                  (toLevel, state, rate, decides) -> {
                    if (decides) {
                      nodeCost[node] += rate * control.activationCost(toLevel, state);
                    }
                  });
        });
  }

  public Control control() {
    return control;
  }

  public double cost() {
    return longRun.average(nodeCost);
  }

  /** Whether the cost and the measures can be trusted. */
  public boolean converged() {
    return longRun.converged();
  }

  /** Proves bounds on the cost, by a method that does not use it. */
  public Bounds bounds(double tolerance, Workers workers) {
    return longRun.bounds(nodeCost, tolerance, workers).atLeast(process.shop.costs().fixed());
  }

  /** Gets a setting that is reached, numbered within its level, and its share of the time. */
  @FunctionalInterface
  interface SettingVisitor {
    void visit(int level, int setting, double probability);
  }

  void forEachSetting(SettingVisitor visitor) {
    controlled.forEachNode(
        (level, setting, node) -> visitor.visit(level, setting, longRun.probability(node)));
  }

  /** Where decisions fall, and how often. */
  public Visits visits() {
    BitSet reached = new BitSet(process.states);
    double[] rates = new double[process.states];
    reached.set(0);
    forEachSetting(
        (level, setting, probability) ->
            control
                .sight()
                .forEachEvent(
                    level,
                    setting,
                    (toLevel, state, rate, decides) -> {
                      if (decides) {
                        reached.set(process.stateStart[toLevel] + state);
                        rates[process.stateStart[toLevel] + state] += probability * rate;
                      }
                    }));
    return new Visits(reached, rates);
  }

  /** How often per unit of time a server is switched at a phase change that no value shows. */
  public double hiddenSwitchRate() {
    Sight sight = control.sight();
    double[] total = {0};
    forEachSetting(
        (level, setting, probability) ->
            sight.forEachEvent(
                level,
                setting,
                (toLevel, state, rate, decides) -> {
                  if (decides
                      && toLevel == level
                      && !sight.shows(
                          process.settingStart[level] + setting, process.stateStart[level] + state)
                      && control.layout(level, state, 0)
                          != process.shape(level).stateLayout[state]) {
                    total[0] += probability * rate;
                  }
                }));
    return total[0];
  }
}
