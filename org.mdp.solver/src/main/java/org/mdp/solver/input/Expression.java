package org.mdp.solver.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A well-typed expression on the shop's state. Params have been replaced by their values. */
public sealed interface Expression {
  Type type();

  /** Spells it as a model would, with no more brackets than it needs. */
  default String source() {
    return ExpressionPrinter.print(this);
  }

  /** This expression and all inside it, outermost first. */
  default Stream<Expression> parts() {
    return Stream.of(this);
  }

  static Expression call(Operator operator, Expression... arguments) {
    return new Call(operator, List.of(arguments));
  }

  /** The kinds of value. */
  enum Type {
    NUMBER("a number"),
    TRUTH("true or false"),
    STATUS("a status");

    private final String description;

    Type(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** A finite number. */
  record Constant(double value) implements Expression {
    public Constant {
      Checks.that(Double.isFinite(value), "a number must be finite, not " + value);
    }

    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Expression {
    @Override
    public Type type() {
      return Type.TRUTH;
    }
  }

  /**
   * {@code off}, {@code starting}, {@code idle} or {@code busy}, to compare a server's status with.
   */
  record StatusConstant(ServerStatus value) implements Expression {
    @Override
    public Type type() {
      return Type.STATUS;
    }
  }

  /** A count of the machines of all classes, or whether the line is down. */
  enum ShopValue implements Expression {
    BROKEN("broken"),
    WORKING("working"),
    SPARES_LEFT("sparesLeft"),
    /** Broken machines that no server works on. */
    WAITING("waiting"),
    DOWN("down");

    private final String word;

    ShopValue(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }

    @Override
    public Type type() {
      return this == DOWN ? Type.TRUTH : Type.NUMBER;
    }
  }

  /** {@code presses.broken}: a count of the machines of one class. */
  record ClassCount(String machineClass, ShopValue value) implements Expression {
    public ClassCount {
      Checks.that(value != ShopValue.DOWN, "'down' is said of the line, not of one class");
    }

    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** {@code mechanic.presses}: how many members of a server are repairing machines of one class. */
  record ServerWork(String server, String machineClass) implements Expression {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** What a server shows. A group has only the counts; a single server has them all. */
  enum Attribute {
    STATUS,
    /** The phase, counted from 1, while the server is busy or starting; else 0. */
    PHASE,
    OFF,
    IDLE,
    BUSY,
    STARTING;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean isCount() {
      return this != STATUS && this != PHASE;
    }
  }

  /** {@code server.attribute}. */
  record ServerValue(String server, Attribute attribute) implements Expression {
    @Override
    public Type type() {
      return attribute == Attribute.STATUS ? Type.STATUS : Type.NUMBER;
    }
  }

  /** An operator or a function, applied. */
  record Call(Operator operator, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
      String name = "'" + operator.symbol() + "'";
      int count = arguments.size();
      if (operator.isVariadic()) {
        Checks.that(count >= 2, name + " needs at least 2 arguments, not " + count);
      } else {
        int needed = operator.isUnary() ? 1 : 2;
        Checks.that(count == needed, name + " needs " + needed + " argument(s), not " + count);
      }
      Type wanted =
          switch (operator) {
            case OR, AND, NOT -> Type.TRUTH;
            case EQUAL, NOT_EQUAL -> arguments.get(0).type();
            default -> Type.NUMBER;
          };
      for (Expression argument : arguments) {
        Checks.type("an argument of " + name, argument, wanted);
        Checks.that(
            depth(argument) < Limits.EXPRESSION_DEPTH,
            "an expression may be nested at most " + Limits.EXPRESSION_DEPTH + " deep");
      }
    }

    private static int depth(Expression expression) {
      int deepest = 0;
      if (expression instanceof Call call) {
        for (Expression argument : call.arguments) {
          deepest = Math.max(deepest, depth(argument));
        }
      }
      return deepest + 1;
    }

    @Override
    public Type type() {
      return operator.resultType();
    }

    @Override
    public Stream<Expression> parts() {
      Stream.Builder<Expression> parts = Stream.<Expression>builder().add(this);
      arguments.forEach(argument -> argument.parts().forEach(parts));
      return parts.build();
    }
  }
}
