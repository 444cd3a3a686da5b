package org.mdp.solver.internal.evaluation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * Numbers the backlogs, or the layouts, by what a policy's rules read of them. Rules tell few of
 * them apart, and decide alike in states that agree in both numbers.
 */
final class RuleInputs {
  private static final int MACHINES = 1;
  private static final int SERVERS = 2;

  private final List<ToDoubleFunction<ShopState>> parts = new ArrayList<>();
  private final Map<DoubleBuffer, Integer> numbers = new HashMap<>();

  /** By backlog or layout: its number plus 1, or 0 until it is asked for. */
  private final int[] known;

  private RuleInputs(Shop shop, Policy policy, int side, int size) {
    known = new int[size];
    for (Expression expression : policy.expressions()) {
      collect(shop, expression, side);
    }
  }

  static RuleInputs ofBacklogs(Shop shop, Policy policy, int backlogs) {
    return new RuleInputs(shop, policy, MACHINES, backlogs);
  }

  static RuleInputs ofLayouts(Shop shop, Policy policy, int layouts) {
    return new RuleInputs(shop, policy, SERVERS, layouts);
  }

  /** The number of a state's backlog or layout. */
  int numberOf(int backlogOrLayout, ShopState state) {
    if (known[backlogOrLayout] == 0) {
      known[backlogOrLayout] = 1 + read(state);
    }
    return known[backlogOrLayout] - 1;
  }

  private int read(ShopState state) {
    double[] values = new double[parts.size()];
    for (int part = 0; part < values.length; part++) {
      values[part] = parts.get(part).applyAsDouble(state);
    }
    Integer number = numbers.putIfAbsent(DoubleBuffer.wrap(values), numbers.size());
    return number == null ? numbers.size() - 1 : number;
  }

  /** Takes the largest parts of an expression that read one side alone. */
  private void collect(Shop shop, Expression expression, int side) {
    int sides = sidesOf(expression);
    if (sides == side) {
      parts.add(StateFunctions.of(shop, expression));
    } else if (expression instanceof Expression.Call call) {
      for (Expression argument : call.arguments()) {
        collect(shop, argument, side);
      }
    } else if (sides == (MACHINES | SERVERS)) {
      // The machines that wait are those broken, less those in repair.
      for (int position = 0; position < shop.classes().size(); position++) {
        int machineClass = position;
        parts.add(
            state ->
                state.broken(machineClass) - (side == SERVERS ? state.waiting(machineClass) : 0));
      }
    }
  }

  private static int sidesOf(Expression expression) {
    int sides = 0;
    if (expression instanceof Expression.Call call) {
      for (Expression argument : call.arguments()) {
        sides |= sidesOf(argument);
      }
    } else if (expression instanceof Expression.ClassCount count) {
      sides = sidesOf(count.value());
    } else if (expression instanceof ShopValue) {
      sides = expression == ShopValue.WAITING ? MACHINES | SERVERS : MACHINES;
    } else if (expression instanceof Expression.ServerValue
        || expression instanceof Expression.ServerWork) {
      sides = SERVERS;
    }
    return sides;
  }
}
