package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mdp.solver.internal.policy.cases.ActionList;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Precedence;
import org.mdp.solver.result.PolicyTable;

/**
 * What each row of the table says to do: who is on, and the order of the classes. Where several
 * orders would do the same, the one nearest to the usual order is taken, so that rows are few.
 */
final class RowActions {
  final int[] ofCase;
  private final ActionList actions;
  private final List<Integer> staffingOf = new ArrayList<>();
  private final List<List<Integer>> orderOf = new ArrayList<>();

  RowActions(Cases cases) {
    actions = cases.actions();
    ofCase = new int[cases.size()];
    int[] staffings = actions.staffings();
    List<Integer> usual = cases.usualOrder();
    long metByUsual = Precedence.metBy(usual);
    for (int action = 0; action < staffings.length; action++) {
      staffingOf.add(action);
      orderOf.add(usual);
    }
    Map<Long, List<Integer>> orders = new HashMap<>();
    Map<List<?>, Integer> unusual = new HashMap<>();
    for (int index = 0; index < ofCase.length; index++) {
      ofCase[index] = staffings[cases.action(index)];
      if ((cases.precedence(index) & ~metByUsual) != 0) {
        List<Integer> order =
            orders.computeIfAbsent(
                cases.precedence(index), constraints -> Precedence.order(constraints, usual));
        int number =
            Objects.requireNonNullElse(
                unusual.putIfAbsent(List.of(ofCase[index], order), size()), size());
        if (number == size()) {
          staffingOf.add(ofCase[index]);
          orderOf.add(order);
        }
        ofCase[index] = number;
      }
    }
  }

  int size() {
    return staffingOf.size();
  }

  PolicyTable.Row row(List<String> when, int action, double share) {
    return new PolicyTable.Row(
        when, actions.words(staffingOf.get(action)), share, actions.names(orderOf.get(action)));
  }
}
