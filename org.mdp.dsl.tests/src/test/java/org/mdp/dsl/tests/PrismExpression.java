package org.mdp.dsl.tests;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The part of PRISM's expressions that the export uses. True is 1. */
final class PrismExpression {
  private static final Pattern TOKEN = Pattern.compile("[\\d.]+(E-?\\d+)?|\\w+|[<>!]=|\\S");
  private static final List<List<String>> BY_PRECEDENCE =
      List.of(
          List.of("|"),
          List.of("&"),
          List.of("=", "!=", "<", ">", "<=", ">="),
          List.of("+", "-"),
          List.of("*", "/"));

  /** Something with a value, once the names have theirs. */
  interface Term {
    double in(ToDoubleFunction<String> names);
  }

  private final List<String> tokens;
  private int at;

  PrismExpression(String text) {
    tokens = TOKEN.matcher(text + ";").results().map(MatchResult::group).toList();
  }

  String next() {
    return tokens.get(at++);
  }

  boolean skip(String token) {
    boolean found = tokens.get(at).equals(token);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String token) {
    if (!skip(token)) {
      throw new AssertionError("expected " + token + " at token " + at + " of " + tokens);
    }
  }

  Term term() {
    Term condition = operation(0);
    if (!skip("?")) {
      return condition;
    }
    Term then = operation(0);
    expect(":");
    Term otherwise = term();
    return names -> (condition.in(names) != 0 ? then : otherwise).in(names);
  }

  private Term operation(int level) {
    if (level == BY_PRECEDENCE.size()) {
      return atom();
    }
    Term result = operation(level + 1);
    while (BY_PRECEDENCE.get(level).contains(tokens.get(at))) {
      result = apply(next(), result, operation(level + 1));
    }
    return result;
  }

  private Term atom() {
    String token = next();
    return switch (token) {
      case "(" -> termBefore(")");
      case "-" -> apply("-", names -> 0, atom());
      case "!" -> apply("=", names -> 0, atom());
      case "true" -> names -> 1;
      case "min", "max", "pow", "log", "floor", "ceil" -> {
        expect("(");
        Term first = term();
        Term second = skip(",") ? term() : first;
        expect(")");
        yield apply(token, first, second);
      }
      default -> {
        if (!Character.isDigit(token.charAt(0))) {
          yield names -> names.applyAsDouble(token);
        }
        double value = Double.parseDouble(token);
        yield names -> value;
      }
    };
  }

  Term termBefore(String token) {
    Term term = term();
    expect(token);
    return term;
  }

  private static Term apply(String symbol, Term left, Term right) {
    DoubleBinaryOperator operator =
        switch (symbol) {
          case "&", "*" -> (a, b) -> a * b;
          case "|" -> Math::max;
          case "!=" -> (a, b) -> a != b ? 1 : 0;
          case "pow" -> Math::pow;
          case "log" -> (a, b) -> Math.log(a) / Math.log(b);
          case "floor" -> (a, same) -> Math.floor(a);
          case "ceil" -> (a, same) -> Math.ceil(a);
          case "/" -> (a, b) -> a / b;
          case "+" -> Double::sum;
          case "-" -> (a, b) -> a - b;
          case "min" -> Math::min;
          case "max" -> Math::max;
          default -> (a, b) -> symbol.contains(a < b ? "<" : a > b ? ">" : "=") ? 1 : 0;
        };
    return names -> operator.applyAsDouble(left.in(names), right.in(names));
  }
}
