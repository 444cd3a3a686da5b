package org.mdp.solver.input;

/** The operators and functions of an {@link Expression}. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  NOT("not", 3),
  EQUAL("==", 4),
  NOT_EQUAL("!=", 4),
  LESS("<", 4),
  AT_MOST("<=", 4),
  GREATER(">", 4),
  AT_LEAST(">=", 4),
  ADD("+", 5),
  SUBTRACT("-", 5),
  MULTIPLY("*", 6),
  DIVIDE("/", 6),
  NEGATE("-", 7),
  POWER("^", 8),
  MIN("min", 9),
  MAX("max", 9),
  ABS("abs", 9),
  FLOOR("floor", 9),
  CEIL("ceil", 9),
  ROUND("round", 9),
  SQRT("sqrt", 9),
  EXP("exp", 9),
  LN("ln", 9);

  /** The precedence of what needs no brackets: a function, a name or a literal. */
  static final int TIGHTEST = 9;

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** The symbol or word by which a model names it. */
  public String symbol() {
    return symbol;
  }

  int precedence() {
    return precedence;
  }

  /** Whether it is written as {@code name(arguments)}. */
  public boolean isFunction() {
    return precedence == TIGHTEST;
  }

  /** Whether it takes exactly one argument. */
  public boolean isUnary() {
    return this == NOT || this == NEGATE || (isFunction() && !isVariadic());
  }

  /** Whether it takes two or more arguments, combined from the left. */
  public boolean isVariadic() {
    return this == OR || this == AND || this == MIN || this == MAX;
  }

  public Expression.Type resultType() {
    return precedence <= EQUAL.precedence ? Expression.Type.TRUTH : Expression.Type.NUMBER;
  }

  /** Its value, with 1 for true and 0 for false. A unary operator ignores {@code right}. */
  public double apply(double left, double right) {
    return switch (this) {
      case OR -> truth(left != 0 || right != 0);
      case AND -> truth(left != 0 && right != 0);
      case NOT -> truth(left == 0);
      case EQUAL -> truth(left == right);
      case NOT_EQUAL -> truth(left != right);
      case LESS -> truth(left < right);
      case AT_MOST -> truth(left <= right);
      case GREATER -> truth(left > right);
      case AT_LEAST -> truth(left >= right);
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case NEGATE -> -left;
      case POWER -> StrictMath.pow(left, right);
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
      case ABS -> Math.abs(left);
      case FLOOR -> Math.floor(left);
      case CEIL -> Math.ceil(left);
      case ROUND -> Math.floor(left + 0.5);
      case SQRT -> Math.sqrt(left);
      case EXP -> StrictMath.exp(left);
      case LN -> StrictMath.log(left);
    };
  }

  private static double truth(boolean value) {
    return value ? 1 : 0;
  }
}
