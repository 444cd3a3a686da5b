package org.mdp.solver.internal.policy.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;

/**
 * How many members a rule switches on: the sum of some columns plus an offset, divided by a
 * divisor.
 */
record Headcount(List<Integer> columns, int offset, int divisor) {
  static final Headcount CONSTANT = new Headcount(List.of(), 0, 1);

  /** The forms that a server's rules may take, with their offsets still open. */
  static List<Headcount> formsFor(Server server, Cases cases) {
    List<Headcount> forms = new ArrayList<>(List.of(CONSTANT));
    if (server.count() > 1) {
      List<Integer> kept = new ArrayList<>();
      for (Attribute status : List.of(Attribute.BUSY, Attribute.IDLE, Attribute.STARTING)) {
        kept.add(cases.columnOf(new ServerValue(server.name(), status)));
        forms.add(new Headcount(List.copyOf(kept), 0, 1));
      }
      for (int column = 0; column < cases.columns().size(); column++) {
        for (int divisor = 1; divisor <= 3 && cases.columns().get(column).isQueue(); divisor++) {
          forms.add(new Headcount(List.of(column), 0, divisor));
        }
      }
      forms.removeIf(form -> form.columns.contains(-1));
    }
    return forms;
  }

  /** This form with the least offset that gives a count in a case. */
  Headcount giving(int count, Cases cases, int index) {
    return new Headcount(columns, count * divisor - sum(cases, index, false), divisor);
  }

  /** The count at one end of a case's range of the number broken, before it is capped. */
  int in(Cases cases, int index, boolean upperEnd) {
    return Math.floorDiv(sum(cases, index, upperEnd) + offset, divisor);
  }

  private int sum(Cases cases, int index, boolean upperEnd) {
    int sum = 0;
    for (int i = 0; i < columns.size(); i++) {
      int column = columns.get(i);
      sum += upperEnd ? cases.most(column, index) : cases.least(column, index);
    }
    return sum;
  }

  /** The count as an expression; null for all members. */
  @Nullable Expression expression(Cases cases, Server server) {
    if (columns.isEmpty()) {
      return offset == server.count() ? null : new Expression.Constant(offset);
    }
    return Conditions.scaled(
        columns.stream()
            .map(column -> requireNonNull(cases.columns().get(column).expression()))
            .reduce((left, right) -> Expression.call(Operator.ADD, left, right))
            .orElseThrow(),
        offset,
        divisor);
  }
}
