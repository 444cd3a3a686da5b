package org.mdp.solver.internal.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Server;

/** How many members a rule switches on: the sum of some columns and an offset, over a divisor. */
record Headcount(List<Integer> columns, int offset, int divisor) {
  /** The forms that a server's rules may take, with their offsets still open. */
  static List<Headcount> formsFor(Server server, List<Column> columns) {
    List<Headcount> forms = new ArrayList<>(List.of(new Headcount(List.of(), 0, 1)));
    if (server.count() > 1) {
      int broken = Column.positionOf(columns, "broken");
      int busy = Column.positionOf(columns, server.name() + ".busy");
      int idle = Column.positionOf(columns, server.name() + ".idle");
      forms.add(new Headcount(List.of(busy), 0, 1));
      forms.add(new Headcount(List.of(busy, idle), 0, 1));
      for (int divisor = 1; divisor <= 3; divisor++) {
        forms.add(new Headcount(List.of(broken), 0, divisor));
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
      int rank = cases.rank(column, index);
      sum += (int) (upperEnd ? cases.highest(column, rank) : cases.lowest(column, rank));
    }
    return sum;
  }

  /** Null for all members. */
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
