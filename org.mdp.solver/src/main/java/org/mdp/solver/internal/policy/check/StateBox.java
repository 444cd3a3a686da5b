package org.mdp.solver.internal.policy.check;

import static org.mdp.solver.internal.policy.check.StateVariables.NONE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ServerWork;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.StateFunctions;

/** A set of the states that a decision can see, as a range for each variable. */
public final class StateBox {
  final StateVariables variables;
  private final int[] low;
  private final int[] high;

  private StateBox(StateVariables variables, int[] low, int[] high) {
    this.variables = variables;
    this.low = low;
    this.high = high;
  }

  /** All states of a shop, also with counts that conditions on failures keep it from reaching. */
  public static StateBox all(Shop shop) {
    StateVariables variables = new StateVariables(shop);
    StateBox all = new StateBox(variables, new int[variables.size()], new int[variables.size()]);
    for (int variable = 0; variable < variables.size(); variable++) {
      all.low[variable] = variables.least(variable);
      all.high[variable] = variables.most(variable);
    }
    return Objects.requireNonNull(all.where(0, all.low[0], all.high[0]));
  }

  /** Restricts the box to the states in which a count has a value. There must be some. */
  public StateBox where(Expression count, int value) {
    return Objects.requireNonNull(where(variables.readBy(count)[0], value, value));
  }

  /** The largest value of a count in its states. */
  public int largest(Expression count) {
    int variable = variables.readBy(count)[0];
    int reached = low[variable];
    int bound = high[variable];
    // The answer is usually at the top of the range or just below it.
    for (int tries = 0; reached < bound; tries++) {
      int value = tries < 2 ? bound : (reached + bound + 1) / 2;
      StateBox upper = where(variable, value, bound);
      if (upper != null && upper.holdsAState()) {
        reached = value;
      } else {
        bound = value - 1;
      }
    }
    return reached;
  }

  private @Nullable StateBox where(int variable, int from, int to) {
    StateBox part = new StateBox(variables, low.clone(), high.clone());
    part.low[variable] = Math.max(from, low[variable]);
    part.high[variable] = Math.min(to, high[variable]);
    return part.width(variable) >= 0 && Narrowing.leavesStates(variables, part.low, part.high)
        ? part
        : null;
  }

  int width(int variable) {
    return high[variable] - low[variable];
  }

  /** The halves that may hold a state, the lower first. */
  List<StateBox> split(int variable) {
    int middle = low[variable] + width(variable) / 2;
    List<StateBox> halves = new ArrayList<>(2);
    addIfAny(halves, where(variable, low[variable], middle));
    addIfAny(halves, where(variable, middle + 1, high[variable]));
    return halves;
  }

  /**
   * Splits the box along a variable. With none left to split, it returns null if the box holds a
   * state, and otherwise no parts.
   */
  @Nullable List<StateBox> splitOrFind(int variable) {
    if (variable != NONE) {
      return split(variable);
    }
    return holdsAState() ? null : List.of();
  }

  private static void addIfAny(List<StateBox> boxes, @Nullable StateBox box) {
    if (box != null) {
      boxes.add(box);
    }
  }

  /** Returns false only where the box is proved to be empty. */
  boolean holdsAState() {
    return !searchForAState().provedNone();
  }

  /** One of its states, with as few machines broken and members on as there can be. */
  StateBox example() {
    return Objects.requireNonNullElse(searchForAState().found(), this);
  }

  private StateSearch<StateBox> searchForAState() {
    return StateSearch.run(this, variables, List.of(), StateBox::leastValueFirst);
  }

  private @Nullable List<StateBox> leastValueFirst() {
    for (int variable = 0; variable < low.length; variable++) {
      if (width(variable) > 0) {
        int middle = low[variable] + width(variable) / 2;
        List<StateBox> parts = new ArrayList<>(3);
        addIfAny(parts, where(variable, low[variable], low[variable]));
        addIfAny(parts, where(variable, low[variable] + 1, middle));
        addIfAny(parts, where(variable, middle + 1, high[variable]));
        return parts;
      }
    }
    return null;
  }

  /** The variable to split so as to learn more about an expression, if there is one. */
  int openVariable(Expression expression) {
    return probe(expression).variable;
  }

  Interval range(Expression expression) {
    return probe(expression).range;
  }

  /**
   * Spells the state's values among some expressions, as in "broken = 3, fast.status = off". The
   * box must hold one state.
   */
  String spell(List<Expression> expressions) {
    StringJoiner text = new StringJoiner(", ");
    for (Expression value : new LinkedHashSet<>(expressions)) {
      if (readsTheState(value)) {
        Expression constant = StateFunctions.constant(value.type(), range(value).low());
        text.add(value.source() + " = " + constant.source());
      }
    }
    return text.toString();
  }

  /** Whether it is a value of the state by itself, and neither a constant nor an operation. */
  static boolean readsTheState(Expression expression) {
    return expression instanceof ShopValue
        || expression instanceof ClassCount
        || expression instanceof ServerValue
        || expression instanceof ServerWork;
  }

  private record Probe(Interval range, int variable) {
    Probe {
      variable = range.isPoint() ? NONE : variable;
    }
  }

  private Probe probe(Expression expression) {
    if (expression instanceof Expression.Call call) {
      List<Interval> arguments = new ArrayList<>();
      int widest = NONE;
      for (Expression argument : call.arguments()) {
        Probe probe = probe(argument);
        arguments.add(probe.range);
        widest = wider(widest, probe.variable);
      }
      return new Probe(Interval.apply(call.operator(), arguments), widest);
    } else if (expression instanceof Expression.Constant constant) {
      return new Probe(Interval.of(constant.value()), NONE);
    } else if (expression instanceof Expression.Truth truth) {
      return new Probe(Interval.of(truth.value() ? 1 : 0), NONE);
    } else if (expression instanceof Expression.StatusConstant status) {
      return new Probe(Interval.of(StateFunctions.code(status.value())), NONE);
    } else if (expression == ShopValue.DOWN) {
      // A condition without a value is reported where it is declared, not wherever it is read.
      Probe down = probe(StateFunctions.downCondition(variables.shop));
      return down.range.finite() ? down : new Probe(Interval.of(0, 1), down.variable);
    } else if (expression.type() == Expression.Type.STATUS) {
      return probeStatus(variables.readBy(expression));
    }
    int variable = variables.readBy(expression)[0];
    return new Probe(Interval.of(low[variable], high[variable]), variable);
  }

  private Probe probeStatus(int[] membersByStatus) {
    int first = NONE;
    int last = NONE;
    for (int code = 0; code < membersByStatus.length; code++) {
      if (high[membersByStatus[code]] > 0) {
        first = first == NONE ? code : first;
        last = code;
      }
    }
    return new Probe(Interval.of(first, last), wider(NONE, membersByStatus[first]));
  }

  private int wider(int best, int other) {
    int toBeat = best == NONE ? 0 : width(best);
    return other != NONE && width(other) > toBeat ? other : best;
  }
}
