package org.mdp.solver.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;

/** Turns expressions into functions of a state. True is 1, and a status is its ordinal. */
public final class StateFunctions {
  private StateFunctions() {}

  public static ToDoubleFunction<ShopState> of(Shop shop, Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return state -> constant.value();
    } else if (expression instanceof Expression.Truth truth) {
      return state -> truth.value() ? 1 : 0;
    } else if (expression instanceof Expression.StatusConstant status) {
      return state -> code(status.value());
    } else if (expression instanceof Expression.ShopValue value) {
      return switch (value) {
        case BROKEN -> ShopState::broken;
        case WORKING -> state -> shop.working(state.broken());
        case SPARES_LEFT -> state -> shop.sparesLeft(state.broken());
      };
    } else if (expression instanceof Expression.ServerValue value) {
      int server = shop.indexOf(value.server());
      return switch (value.attribute()) {
        case STATUS -> state -> code(state.status(server));
        case PHASE -> state -> state.phase(server);
        case OFF -> state -> state.off(server);
        case IDLE -> state -> state.idle(server);
        case BUSY -> state -> state.busy(server);
      };
    }
    return call(shop, (Expression.Call) expression);
  }

  /** The number that stands for a status. */
  public static int code(ServerStatus status) {
    return switch (status) {
      case OFF -> 0;
      case IDLE -> 1;
      case BUSY -> 2;
    };
  }

  /** How many members of a server a policy has on. */
  public static ToIntFunction<ShopState> membersOn(Shop shop, Policy policy, Server server) {
    List<Expression> counts = new ArrayList<>();
    List<Expression> conditions = new ArrayList<>();
    for (Policy.Rule rule : policy.rules()) {
      if (rule.server().equals(server.name())) {
        counts.add(
            Objects.requireNonNullElse(rule.count(), new Expression.Constant(server.count())));
        conditions.add(Objects.requireNonNullElse(rule.condition(), new Expression.Truth(true)));
      }
    }
    List<ToDoubleFunction<ShopState>> count = all(shop, counts);
    List<ToDoubleFunction<ShopState>> holds = all(shop, conditions);
    return state -> {
      int on = 0;
      for (int rule = 0; rule < count.size(); rule++) {
        if (holds.get(rule).applyAsDouble(state) != 0) {
          on = Math.max(on, (int) count.get(rule).applyAsDouble(state));
        }
      }
      return Math.min(on, server.count());
    };
  }

  public static List<ToDoubleFunction<ShopState>> all(Shop shop, List<Expression> expressions) {
    return expressions.stream().map(expression -> of(shop, expression)).toList();
  }

  private static ToDoubleFunction<ShopState> call(Shop shop, Expression.Call call) {
    Operator operator = call.operator();
    List<ToDoubleFunction<ShopState>> arguments = all(shop, call.arguments());
    ToDoubleFunction<ShopState> first = arguments.get(0);
    if (operator.isUnary()) {
      return state -> operator.apply(first.applyAsDouble(state), 0);
    }
    return state -> {
      double value = first.applyAsDouble(state);
      for (int i = 1; i < arguments.size(); i++) {
        value = operator.apply(value, arguments.get(i).applyAsDouble(state));
      }
      return value;
    };
  }
}
