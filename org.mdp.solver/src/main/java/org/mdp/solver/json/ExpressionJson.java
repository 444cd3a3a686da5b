package org.mdp.solver.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.ServerStatus;

/** An expression in prefix form: {@code broken >= 3} is {@code [">=", "broken", 3]}. */
final class ExpressionJson {
  /**
   * The operator that takes a server and a class. If they were joined by a dot, a class named
   * "busy" would read as an attribute.
   */
  private static final String WORK = "repairing";

  private ExpressionJson() {}

  static @Nullable Object plainOrNull(@Nullable Expression expression) {
    return expression == null ? null : plain(expression);
  }

  static Object plain(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Truth truth) {
      return truth.value();
    } else if (expression instanceof Expression.ServerWork work) {
      return List.of(WORK, work.server(), work.machineClass());
    } else if (expression instanceof Expression.Call call) {
      List<Object> items = new ArrayList<>();
      items.add(call.operator().symbol());
      for (Expression argument : call.arguments()) {
        items.add(plain(argument));
      }
      return items;
    }
    return expression.source();
  }

  static Expression read(Node node) {
    if (node.raw() instanceof Number) {
      return new Expression.Constant(node.number());
    } else if (node.raw() instanceof Boolean) {
      return new Expression.Truth(node.truth());
    } else if (node.raw() instanceof String) {
      return named(node);
    } else if (node.raw() instanceof List<?> items && !items.isEmpty()) {
      return call(node);
    }
    throw node.expected("an expression such as \"broken\" or [\">=\", \"broken\", 3]");
  }

  private static Expression call(Node node) {
    List<Node> items = node.list(item -> item);
    if (WORK.equals(items.get(0).raw()) && items.size() == 3) {
      return new Expression.ServerWork(items.get(1).string(), items.get(2).string());
    }
    Operator operator = operator(items.get(0), items.size() - 1);
    List<Expression> arguments = new ArrayList<>();
    for (Node argument : items.subList(1, items.size())) {
      arguments.add(read(argument));
    }
    return node.checked(() -> new Expression.Call(operator, arguments));
  }

  private static Operator operator(Node node, int arguments) {
    if ("-".equals(node.raw())) {
      return arguments == 1 ? Operator.NEGATE : Operator.SUBTRACT;
    }
    for (Operator operator : Operator.values()) {
      if (operator.symbol().equals(node.raw())) {
        return operator;
      }
    }
    throw node.expected(
        Arrays.stream(Operator.values())
            .map(Operator::symbol)
            .distinct()
            .collect(Collectors.joining(" ", "an operator (", ")")));
  }

  private static Expression named(Node node) {
    String name = node.string();
    for (Expression.ShopValue value : Expression.ShopValue.values()) {
      if (value.word().equals(name)) {
        return value;
      } else if (name.endsWith("." + value.word())) {
        return node.checked(
            () -> new Expression.ClassCount(name.substring(0, name.lastIndexOf('.')), value));
      }
    }
    for (ServerStatus status : ServerStatus.values()) {
      if (status.word().equals(name)) {
        return new Expression.StatusConstant(status);
      }
    }
    for (Expression.Attribute attribute : Expression.Attribute.values()) {
      if (name.endsWith("." + attribute.word())) {
        return new Expression.ServerValue(name.substring(0, name.lastIndexOf('.')), attribute);
      }
    }
    throw node.expected(
        "broken, working, sparesLeft or waiting, alone or after a class's name and a dot; down;"
            + " off, starting, idle or busy;"
            + " or a server's name with .status, .phase, .off, .starting, .idle or .busy");
  }
}
