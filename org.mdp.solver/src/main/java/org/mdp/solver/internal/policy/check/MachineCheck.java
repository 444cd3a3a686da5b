package org.mdp.solver.internal.policy.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.MachineProblem.Kind;
import org.mdp.solver.internal.policy.check.MachineProblem.Place;

/** Checks {@code down}, the conditions on failures and the extra costs, for all counts. */
public final class MachineCheck {
  private final Shop shop;
  private final List<MachineProblem> problems = new ArrayList<>();
  private @Nullable StateBox all;

  private MachineCheck(Shop shop) {
    this.shop = shop;
  }

  /**
   * Finds at most one problem for each declaration. An amount that is too intricate to prove in
   * range passes here, and is refused by a solve that meets a wrong value.
   */
  public static List<MachineProblem> problems(Shop shop) {
    MachineCheck check = new MachineCheck(shop);
    check.isFinite(Place.DOWN, 0, shop.down(), null);
    for (int position = 0; position < shop.classes().size(); position++) {
      check.isFinite(Place.FAILURE, position, shop.classes().get(position).failsWhen(), null);
    }
    for (int position = 0; position < shop.costs().extras().size(); position++) {
      Extra extra = shop.costs().extras().get(position);
      if (check.isFinite(Place.EXTRA, position, extra.condition(), null)
          && check.isFinite(Place.EXTRA, position, extra.amount(), extra.condition())) {
        check.checkRange(position, extra);
      }
    }
    return List.copyOf(check.problems);
  }

  /** Whether a condition is proved false for all counts of the machines. */
  public static boolean neverHolds(Shop shop, Expression condition) {
    StateBox all = StateBox.all(shop);
    return StateSearch.run(
            all,
            all.variables,
            List.of(condition),
            box ->
                box.range(condition).is(0)
                    ? List.of()
                    : box.splitOrFind(box.openVariable(condition)))
        .provedNone();
  }

  /** Whether an extra cost is proved to stay from 0 to a limit, for all counts of the machines. */
  static boolean neverExceeds(Shop shop, Extra extra, double limit) {
    return searchOutside(StateBox.all(shop), extra, limit).provedNone();
  }

  private static StateSearch<StateBox> searchOutside(StateBox all, Extra extra, double limit) {
    return StateSearch.run(
        all, all.variables, extra.expressions(), box -> refine(box, extra, limit));
  }

  private StateBox all() {
    if (all == null) {
      all = StateBox.all(shop);
    }
    return all;
  }

  private boolean isFinite(
      Place place, int position, @Nullable Expression expression, @Nullable Expression guard) {
    FiniteCheck.Fault fault = expression == null ? null : FiniteCheck.of(all(), expression, guard);
    if (fault != null) {
      problems.add(
          new MachineProblem(place, position, Kind.NOT_FINITE, fault.culprit(), fault.message()));
    }
    return fault == null;
  }

  private void checkRange(int position, Extra extra) {
    StateBox box = searchOutside(all(), extra, Limits.LARGEST_NUMBER).found();
    if (box != null) {
      StateBox state = box.example();
      String values = state.spell(extra.amount().parts().toList());
      String message =
          ("'" + extra.amount().source() + "' is ")
              + (state.range(extra.amount()).low() < 0 ? "negative" : "above 1e50")
              + (values.isEmpty() ? "" : " when " + values)
              + ", but a cost must be from 0 to 1e50; keep it in range with max or min, or add 'when'";
      problems.add(
          new MachineProblem(Place.EXTRA, position, Kind.OUT_OF_RANGE, extra.amount(), message));
    }
  }

  private static @Nullable List<StateBox> refine(StateBox box, Extra extra, double limit) {
    Expression paid = Objects.requireNonNullElse(extra.condition(), new Expression.Truth(true));
    Interval amount = box.range(extra.amount());
    if (box.range(paid).is(0) || (amount.low() >= 0 && amount.high() <= limit)) {
      return List.of();
    }
    boolean allWrong = amount.high() < 0 || amount.low() > limit;
    int variable = allWrong ? StateVariables.NONE : box.openVariable(extra.amount());
    return box.splitOrFind(variable == StateVariables.NONE ? box.openVariable(paid) : variable);
  }
}
