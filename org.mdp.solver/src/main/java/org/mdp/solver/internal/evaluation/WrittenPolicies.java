package org.mdp.solver.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.control.ActionControl;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/** Turns a policy's rules into a decision for every state. */
public final class WrittenPolicies {
  private final ShopProcess process;
  private final Actions actions;
  private final StateCursor cursor;
  private final List<ToIntFunction<ShopState>> membersOn = new ArrayList<>();
  private final Function<ShopState, List<Integer>> order;
  private final RuleInputs backlogs;
  private final RuleInputs layouts;

  /** By the two numbers of {@link RuleInputs}: an action plus 1, or 0 until it is asked for. */
  private final int[][] known;

  private WrittenPolicies(Policy policy, ShopProcess process, Actions actions) {
    this.process = process;
    this.actions = actions;
    cursor = process.cursor();
    for (Server server : process.shop.servers()) {
      membersOn.add(StateFunctions.membersOn(process.shop, policy, server));
    }
    order = StateFunctions.order(process.shop, policy);
    backlogs = RuleInputs.ofBacklogs(process.shop, policy, process.backlogs.size);
    layouts = RuleInputs.ofLayouts(process.shop, policy, process.layouts.size);
    known = new int[process.backlogs.size][];
    Arrays.fill(known, new int[0]);
  }

  /** Most states are never reached, so the rules are read only for those that are asked for. */
  public static ActionControl control(Policy policy, Partition partition, Actions actions) {
    return ActionControl.onDemand(
        partition, actions, new WrittenPolicies(policy, partition.process(), actions)::action);
  }

  private int action(int backlog, int state) {
    int layout = process.shape(backlog).stateLayout[state];
    cursor.at(backlog, layout);
    int row = backlogs.numberOf(backlog, cursor);
    int column = layouts.numberOf(layout, cursor);
    return column < known[row].length && known[row][column] > 0
        ? known[row][column] - 1
        : readRules(row, column);
  }

  private int readRules(int row, int column) {
    int switching = actions.of(server -> membersOn.get(server).applyAsInt(cursor));
    int action = actions.withOrder(switching, Orders.of(order.apply(cursor)));
    if (column >= known[row].length) {
      known[row] = Arrays.copyOf(known[row], column + column / 2 + 1);
    }
    known[row][column] = action + 1;
    return action;
  }
}
