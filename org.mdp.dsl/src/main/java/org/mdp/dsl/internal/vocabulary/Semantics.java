package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Prefix;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.SolveTask;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.ServerStatus;

/** Translates the language's words and signs into the solver's values, operators and methods. */
public final class Semantics {
  private Semantics() {}

  /** Returns the value of one of {@link Glossary#BUILTINS}, or of waiting, down or starting. */
  public static Expression builtin(String word) {
    for (ShopValue value : ShopValue.values()) {
      if (value.word().equals(word)) {
        return value;
      }
    }
    for (ServerStatus status : ServerStatus.values()) {
      if (status.word().equals(word)) {
        return new Expression.StatusConstant(status);
      }
    }
    return new Expression.Truth(Boolean.parseBoolean(word));
  }

  /** Returns what may follow the name of a server or a class, and a dot. */
  public static List<String> attributesOf(ServerOrClass owner) {
    if (!(owner instanceof ServerBlock server)) {
      return List.copyOf(Glossary.CLASS_ATTRIBUTES.keySet());
    }
    return Stream.concat(
            Arrays.stream(Attribute.values())
                .filter(attribute -> attribute.isCount() || server.getSize() == null)
                .map(Attribute::word),
            ((Model) server.eContainer())
                .getMachines().stream()
                    .map(machines -> machines.getName())
                    .filter(Objects::nonNull))
        .toList();
  }

  /**
   * Returns the value that is read, or nothing where the owner is unknown or has no such attribute.
   */
  public static Optional<Expression> value(AttributeRef reference) {
    ServerOrClass owner = reference.getOwner();
    String word = reference.getAttribute();
    if (!Declarations.isResolved(owner) || word == null || !attributesOf(owner).contains(word)) {
      return Optional.empty();
    } else if (owner instanceof MachinesBlock) {
      return Optional.of(new Expression.ClassCount(owner.getName(), (ShopValue) builtin(word)));
    }
    for (Attribute attribute : Attribute.values()) {
      if (attribute.word().equals(word)) {
        return Optional.of(new Expression.ServerValue(owner.getName(), attribute));
      }
    }
    return Optional.of(new Expression.ServerWork(owner.getName(), word));
  }

  /** Returns the function of a name, or the operator of a sign between two operands. */
  public static Optional<Operator> operator(String symbol) {
    for (Operator operator : Operator.values()) {
      if (operator.symbol().equals(symbol) && operator != Operator.NEGATE) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  public static Operator operator(Prefix prefix) {
    return prefix.getOperator().equals("-") ? Operator.NEGATE : Operator.NOT;
  }

  /** Returns the method of a task with one of {@link Glossary#METHODS}, or with none. */
  public static Method method(SolveTask task) {
    if (task.getMethod() == null) {
      return Method.BEST;
    }
    return task.getMethod().equals("hordijkLoeve") ? Method.HORDIJK_LOEVE : Method.VALUE_ITERATION;
  }
}
