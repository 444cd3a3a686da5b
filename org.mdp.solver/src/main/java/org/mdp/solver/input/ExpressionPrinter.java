package org.mdp.solver.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes an expression in the modelling language. */
final class ExpressionPrinter {
  private ExpressionPrinter() {}

  static String print(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return number(constant.value());
    } else if (expression instanceof Expression.Truth truth) {
      return Boolean.toString(truth.value());
    } else if (expression instanceof Expression.StatusConstant status) {
      return status.value().word();
    } else if (expression instanceof Expression.ShopValue value) {
      return value.word();
    } else if (expression instanceof Expression.ClassCount value) {
      return value.machineClass() + "." + value.value().word();
    } else if (expression instanceof Expression.ServerWork work) {
      return work.server() + "." + work.machineClass();
    } else if (expression instanceof Expression.ServerValue value) {
      return value.server() + "." + value.attribute().word();
    }
    return call((Expression.Call) expression);
  }

  private static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean plain = Math.abs(value) < 1e15 && exact.scale() < 20;
    return plain ? exact.toPlainString() : exact.toString().replace("E+", "e").replace('E', 'e');
  }

  private static String call(Expression.Call call) {
    Operator operator = call.operator();
    List<Expression> arguments = call.arguments();
    List<String> printed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String text = print(arguments.get(i));
      printed.add(needsBrackets(operator, arguments.get(i), i == 0) ? "(" + text + ")" : text);
    }
    if (operator.isFunction()) {
      return operator.symbol() + "(" + String.join(", ", printed) + ")";
    } else if (operator.isUnary()) {
      return operator.symbol() + (operator == Operator.NOT ? " " : "") + printed.get(0);
    }
    return String.join(" " + operator.symbol() + " ", printed);
  }

  private static boolean needsBrackets(Operator outer, Expression argument, boolean first) {
    int inner = precedence(argument);
    return switch (outer) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> inner < outer.precedence() + (first ? 0 : 1);
      // These two are for the reader: the grammar would do without.
      case OR -> inner <= Operator.AND.precedence();
      case NOT -> inner < Operator.TIGHTEST;
      default -> !outer.isFunction() && inner <= outer.precedence();
    };
  }

  private static int precedence(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call.operator().precedence();
    }
    boolean negative = expression instanceof Expression.Constant constant && constant.value() < 0;
    return negative ? Operator.NEGATE.precedence() : Operator.TIGHTEST;
  }
}
