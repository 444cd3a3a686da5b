package org.mdp.solver.internal.evaluation;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.process.ActionControl;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.LevelShape;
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
    ActionControl control = new ActionControl(sight, actions);
    for (int level = 0; level < process.levels; level++) {
      LevelShape shape = process.shape(level);
      for (int state = 0; state < shape.states(); state++) {
        int number = process.stateStart[level] + state;
        cursor.at(level, shape.stateLayout[state]);
        control.chosen[number] = actions.of(atCursor);
        if (level == process.levels - 1
            && control.chosen[number] == 0
            && sight.canDecideAt(number)) {
          throw new InvalidInputException(
              "the policy '"
                  + policy.name()
                  + "' leaves every server off with all machines broken");
        }
      }
    }
    return control;
  }
}
