package org.mdp.solver.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;

/** Turns expressions into functions of a state. True is 1, and a status is its code. */
public final class StateFunctions {
  private StateFunctions() {}

  public static ToDoubleFunction<ShopState> of(Shop shop, Expression expression) {
    return compile(shop, expression, value -> ofServer(shop, value));
  }

  /** For an expression that reads no server. */
  public static ToDoubleFunction<MachineCounts> ofMachines(Shop shop, Expression expression) {
    return compile(
        shop,
        expression,
        value -> {
          throw new IllegalArgumentException("'" + value.source() + "' is no count of machines");
        });
  }

  private static <S extends MachineCounts> ToDoubleFunction<S> compile(
      Shop shop, Expression expression, Function<Expression, ToDoubleFunction<S>> ofServer) {
    if (expression instanceof Expression.Constant constant) {
      return state -> constant.value();
    } else if (expression instanceof Expression.Truth truth) {
      return state -> truth.value() ? 1 : 0;
    } else if (expression instanceof Expression.StatusConstant status) {
      return state -> code(status.value());
    } else if (expression == Expression.ShopValue.DOWN) {
      return compile(shop, downCondition(shop), ofServer);
    } else if (expression instanceof Expression.ShopValue value) {
      List<ToDoubleFunction<S>> counts = new ArrayList<>();
      for (int machineClass = 0; machineClass < shop.classes().size(); machineClass++) {
        counts.add(count(shop, machineClass, value));
      }
      return counts.size() == 1 ? counts.get(0) : apply(Operator.ADD, counts);
    } else if (expression instanceof Expression.ClassCount value) {
      return count(shop, shop.indexOfClass(value.machineClass()), value.value());
    } else if (expression instanceof Expression.Call call) {
      return apply(
          call.operator(),
          call.arguments().stream().map(argument -> compile(shop, argument, ofServer)).toList());
    }
    return ofServer.apply(expression);
  }

  /** What {@code down} stands for: the model's condition, or else that a machine is missing. */
  public static Expression downCondition(Shop shop) {
    return shop.down() != null
        ? shop.down()
        : Expression.call(
            Operator.LESS, Expression.ShopValue.WORKING, new Expression.Constant(shop.machines()));
  }

  private static <S extends MachineCounts> ToDoubleFunction<S> count(
      Shop shop, int machineClass, Expression.ShopValue value) {
    MachineClass machines = shop.classes().get(machineClass);
    return switch (value) {
      case BROKEN -> state -> state.broken(machineClass);
      case WORKING -> state -> machines.working(state.broken(machineClass));
      case SPARES_LEFT -> state -> machines.sparesLeft(state.broken(machineClass));
      case WAITING -> state -> state.waiting(machineClass);
      case DOWN -> throw new IllegalArgumentException("'down' is no count");
    };
  }

  private static ToDoubleFunction<ShopState> ofServer(Shop shop, Expression expression) {
    if (expression instanceof Expression.ServerWork work) {
      int server = shop.indexOf(work.server());
      int machineClass = shop.indexOfClass(work.machineClass());
      return state -> state.busyWith(server, machineClass);
    }
    Expression.ServerValue value = (Expression.ServerValue) expression;
    int server = shop.indexOf(value.server());
    return switch (value.attribute()) {
      case STATUS -> state -> code(state.status(server));
      case PHASE -> state -> state.phase(server);
      case OFF -> state -> state.off(server);
      case STARTING -> state -> state.starting(server);
      case IDLE -> state -> state.idle(server);
      case BUSY -> state -> state.busy(server);
    };
  }

  /** The number that stands for a status. It rises on the way from off to busy. */
  public static int code(ServerStatus status) {
    return switch (status) {
      case OFF -> 0;
      case STARTING -> 1;
      case IDLE -> 2;
      case BUSY -> 3;
    };
  }

  /** The constant that a function's value stands for. */
  public static Expression constant(Expression.Type type, double value) {
    for (ServerStatus status : ServerStatus.values()) {
      if (type == Expression.Type.STATUS && code(status) == value) {
        return new Expression.StatusConstant(status);
      }
    }
    return type == Expression.Type.TRUTH
        ? new Expression.Truth(value != 0)
        : new Expression.Constant(value);
  }

  /** How many members of a server a policy tells to be on. */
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

  /** The positions of all classes, in the order that a policy serves them. */
  public static Function<ShopState, List<Integer>> order(Shop shop, Policy policy) {
    List<Integer> declared = IntStream.range(0, shop.classes().size()).boxed().toList();
    List<Policy.Priority> priorities = policy.priorities();
    int[] classes =
        priorities.stream().mapToInt(rule -> shop.indexOfClass(rule.machineClass())).toArray();
    List<ToDoubleFunction<ShopState>> holds =
        all(
            shop,
            priorities.stream()
                .map(
                    rule ->
                        Objects.requireNonNullElse(rule.condition(), new Expression.Truth(true)))
                .toList());
    return state -> {
      if (classes.length == 0) {
        return declared;
      }
      Set<Integer> order = new LinkedHashSet<>();
      for (int rule = 0; rule < classes.length; rule++) {
        if (holds.get(rule).applyAsDouble(state) != 0) {
          order.add(classes[rule]);
        }
      }
      order.addAll(declared);
      return List.copyOf(order);
    };
  }

  public static List<ToDoubleFunction<ShopState>> all(Shop shop, List<Expression> expressions) {
    return expressions.stream().map(expression -> of(shop, expression)).toList();
  }

  private static <S> ToDoubleFunction<S> apply(
      Operator operator, List<ToDoubleFunction<S>> arguments) {
    ToDoubleFunction<S> first = arguments.get(0);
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
