package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdp.dsl.model.Prefix;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.SolveTask;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.ServerStatus;

/** The words that are neither entries nor distributions, each with a line of documentation. */
public final class Glossary {
  /** The keywords that start a declaration. */
  public static final Map<String, String> DECLARATIONS =
      table(
          """
          model: Names the model. Without it, the model takes the name of its file.
          param: Names a number, which a sweep or --set can replace.
          machines: How many machines work in a full line, with their spares and failures.
          server: A repairer; with [n] after its name, a group of n identical ones.
          cost: The costs of a server or, outside the servers, of the shop. A cost left out is 0.
          observation: The values that the supervisor sees when deciding.
          policy: Rules for when each server is on. A server without a rule is off.
          solve: Asks for the policy of least long-run cost per unit of time.
          evaluate: Asks what a policy costs.
          sweep: Runs every task at each value of a param, and at every combination of sweeps.
          """);

  /** The keywords inside declarations. */
  public static final Map<String, String> KEYWORDS =
      table(
          """
          observing: Limits the decisions to what an observation shows.
          using: Chooses a method in place of the best one.
          decide: 'decide at every event' allows a decision at phase changes that are not seen too.
          at: Part of 'decide at every event'.
          every: Part of 'decide at every event'.
          event: Part of 'decide at every event'.
          on: Keeps a server on; with [n] before it, n members of a group.
          when: The condition under which a rule holds.
          in: Gives a sweep its values: a list, or a range such as 0..8.
          step: The distance between the values of a range; 1 if left out.
          and: True where both sides are.
          or: True where either side is.
          not: True where what follows is false.
          """);

  /** The values that have a word of their own. */
  public static final Map<String, String> BUILTINS =
      table(
          """
          broken: How many machines wait for repair or are in repair.
          working: How many machines work in the line.
          sparesLeft: How many spares are on the shelf.
          off: The status of a server that is switched off.
          idle: The status of a server that is on and has no machine.
          busy: The status of a server that is repairing a machine.
          true: The condition that always holds.
          false: The condition that never holds.
          """);

  /** What may follow a server's name and a dot. */
  public static final Map<String, String> ATTRIBUTES =
      table(
          """
          status: Whether a single server is off, idle or busy.
          phase: The phase of a single server's repair, from 1; 0 unless it is busy.
          off: How many are switched off.
          idle: How many are on and have no machine.
          busy: How many are repairing.
          """);

  public static final Map<String, String> FUNCTIONS =
      table(
          """
          min: The least of two or more numbers.
          max: The greatest of two or more numbers.
          abs: A number without its sign.
          floor: A number rounded down.
          ceil: A number rounded up.
          round: The nearest whole number; halves go up.
          sqrt: The square root.
          exp: e to the power of a number.
          ln: The natural logarithm.
          """);

  /** What may follow {@code using}. */
  public static final Map<String, String> METHODS =
      table(
          """
          valueIteration: The textbook method for full information. It is far slower.
          hordijkLoeve: The paper's method for an observation. It finds a local optimum.
          """);

  private Glossary() {}

  /** The value of one of {@link #BUILTINS}. */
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

  public static Optional<Attribute> attribute(String word) {
    return Arrays.stream(Attribute.values()).filter(a -> a.word().equals(word)).findFirst();
  }

  /** The attributes that a server shows. */
  public static List<String> attributesOf(ServerBlock server) {
    return Arrays.stream(Attribute.values())
        .filter(attribute -> attribute.isCount() || server.getSize() == null)
        .map(Attribute::word)
        .toList();
  }

  /** The function of a name, or the operator of a sign between two operands. */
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

  /** The method of a task with one of {@link #METHODS}, or with none. */
  public static Method method(SolveTask task) {
    if (task.getMethod() == null) {
      return Method.BEST;
    }
    return task.getMethod().equals("hordijkLoeve") ? Method.HORDIJK_LOEVE : Method.VALUE_ITERATION;
  }

  private static Map<String, String> table(String lines) {
    Map<String, String> table = new LinkedHashMap<>();
    for (String line : lines.lines().toList()) {
      int colon = line.indexOf(": ");
      table.put(line.substring(0, colon), line.substring(colon + 2));
    }
    return Collections.unmodifiableMap(table);
  }
}
