package org.mdp.solver.internal.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.Policy;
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
  private WrittenPolicies() {}

  public static ActionControl control(Policy policy, Partition partition, Actions actions) {
    ShopProcess process = partition.process();
    List<ToIntFunction<ShopState>> membersOn =
        process.shop.servers().stream()
            .map(server -> StateFunctions.membersOn(process.shop, policy, server))
            .toList();
    Function<ShopState, List<Integer>> order = StateFunctions.order(process.shop, policy);
    StateCursor cursor = process.cursor();
    IntUnaryOperator atCursor = server -> membersOn.get(server).applyAsInt(cursor);
    // Most states are never reached, so the rules are read only for those that are asked for.
    return ActionControl.onDemand(
        partition,
        actions,
        (backlog, state) -> {
          cursor.at(backlog, process.shape(backlog).stateLayout[state]);
          int action = actions.of(atCursor);
          return policy.priorities().isEmpty()
              ? action
              : actions.withOrder(action, Orders.of(order.apply(cursor)));
        });
  }
}
