package org.mdp.solver.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.control.Outcomes;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * Estimates what rules cost above the optimum with full information, without evaluating them.
 *
 * <p>By the performance difference formula, that is the regret of the rules' action in each state
 * times the rate at which they decide there. The optimum's rates stand in for theirs, which is
 * right to first order, and a sample of the states for all of them.
 */
final class RuleRegret implements ToDoubleFunction<Policy> {
  private static final int SAMPLE_SIZE = 1_000;

  /**
   * A state of the sample.
   *
   * @param rate of decisions in all the states that it stands for
   * @param value the relative value of the optimum's decision
   */
  private record Sampled(int backlog, int state, double rate, double value) {}

  private final Evaluation optimum;
  private final ShopProcess process;
  private final double[] values;
  private final Actions actions;

  /** Drawn on first use, since a policy with exact rules needs none. */
  private final List<Sampled> sample = new ArrayList<>();

  /** The values are the relative values of the settings under the optimum. */
  RuleRegret(Evaluation optimum, double[] values) {
    this.optimum = optimum;
    this.values = values;
    process = optimum.control().partition().process();
    actions = new Actions(process);
  }

  @Override
  public double applyAsDouble(Policy rules) {
    if (sample.isEmpty()) {
      drawSample();
    }
    List<ToIntFunction<ShopState>> membersOn =
        process.shop.servers().stream()
            .map(server -> StateFunctions.membersOn(process.shop, rules, server))
            .toList();
    Function<ShopState, List<Integer>> order = StateFunctions.order(process.shop, rules);
    StateCursor cursor = process.cursor();
    double regret = 0;
    for (Sampled each : sample) {
      Shape shape = process.shape(each.backlog);
      cursor.at(each.backlog, shape.stateLayout[each.state]);
      int switching = actions.of(server -> membersOn.get(server).applyAsInt(cursor));
      Outcomes outcomes =
          actions.outcomes(shape, actions.withOrder(switching, Orders.of(order.apply(cursor))));
      if (!outcomes.isAllowed(each.state)) {
        return Double.POSITIVE_INFINITY;
      }
      double value = outcomes.value(each.state, values, process.settingStart[each.backlog]);
      regret += each.rate * (value - each.value);
    }
    return regret;
  }

  /** Systematic sampling in proportion to {@link #weight}, with Horvitz-Thompson weights. */
  private void drawSample() {
    Visits visits = optimum.visits();
    Control control = optimum.control();
    double total = 0;
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      for (int state = 0; state < process.shape(backlog).states(); state++) {
        total += weight(backlog, visits.rate(process.stateStart[backlog] + state));
      }
    }
    double step = total / SAMPLE_SIZE;
    double passed = step / 2;
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      for (int state = 0; state < process.shape(backlog).states(); state++) {
        double rate = visits.rate(process.stateStart[backlog] + state);
        double weight = Math.min(step, weight(backlog, rate));
        passed += weight;
        if (passed > step) {
          passed -= step;
          double value =
              control.activationCost(backlog, state)
                  + values[process.settingStart[backlog] + control.setting(backlog, state, 0)];
          sample.add(new Sampled(backlog, state, rate * step / weight, value));
        }
      }
    }
  }

  /** Long queues are rare, but a wrong decision costs most there. */
  private double weight(int backlog, double rate) {
    double broken = 1 + process.backlogs.level(backlog);
    return rate * broken * broken * broken * broken;
  }
}
