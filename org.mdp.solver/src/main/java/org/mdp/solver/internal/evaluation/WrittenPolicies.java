package org.mdp.solver.internal.evaluation;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.process.ActionControl;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/** Turns a policy's rules into a decision for every state. */
public final class WrittenPolicies {
  private WrittenPolicies() {}

  public static ActionControl control(Policy policy, Sight sight, Actions actions) {
    ShopProcess process = sight.process();
    List<ToIntFunction<ShopState>> membersOn =
        process.shop.servers().stream()
            .map(server -> StateFunctions.membersOn(process.shop, policy, server))
            .toList();
    StateCursor cursor = new StateCursor(process.layouts);
    IntUnaryOperator atCursor = server -> membersOn.get(server).applyAsInt(cursor);
    // Most states are never reached, so the rules are read only for those that are asked for.
    return ActionControl.onDemand(
        sight,
        actions,
        (level, state) -> {
          cursor.at(level, process.shape(level).stateLayout[state]);
          int action = actions.of(atCursor);
          if (action == 0 && level == process.levels - 1) {
            throw new InvalidInputException(
                "the policy '"
                    + policy.name()
                    + "' leaves every server off with all machines broken");
          }
          return action;
        });
  }
}
