package org.mdp.solver.internal.policy.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.input.Expression.ShopValue.DOWN;
import static org.mdp.solver.input.Expression.ShopValue.WORKING;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.call;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.policy.check.MachineProblem.Kind;
import org.mdp.solver.internal.policy.check.MachineProblem.Place;

class MachineCheckTest {
  private static final Expression PER_MACHINE = call(Operator.DIVIDE, 100, WORKING);

  private static List<MachineProblem> problems(
      Expression down, Expression lathesFail, Extra... extras) {
    return MachineCheck.problems(
        new Shop(
            List.of(
                MachineClass.of("presses", 10_000_000, 5, 1),
                MachineClass.of("lathes", 10_000_000, 0, 1).withFailures(0, lathesFail)),
            PolicyShops.paper().servers(),
            new ShopCosts(1, 0, 0, List.of(extras)),
            down,
            Units.NONE));
  }

  @Test
  void namesTheCountsAtWhichAnAmountIsNegative() {
    Expression amount = call(Operator.SUBTRACT, 7_654_321, Terms.broken("lathes"));

    assertThat(problems(null, null, new Extra(BROKEN, DOWN), new Extra(amount, null)))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.place()).isEqualTo(Place.EXTRA);
              assertThat(problem.position()).isEqualTo(1);
              assertThat(problem.kind()).isEqualTo(Kind.OUT_OF_RANGE);
              assertThat(problem.message()).contains("lathes.broken = 7654322");
            });
  }

  @Test
  void anAmountIsCheckedOnlyWhereItIsPaid() {
    Extra beyondThree = new Extra(call(Operator.SUBTRACT, BROKEN, 3), brokenFrom(3));
    Extra whileUp = new Extra(PER_MACHINE, call(Operator.NOT, DOWN));

    assertThat(problems(null, null, beyondThree, whileUp)).isEmpty();
  }

  @Test
  void findsWhatIsNotFiniteInEachPlace() {
    Expression condition = call(Operator.LESS, PER_MACHINE, 1);

    assertThat(
            problems(condition, condition, new Extra(PER_MACHINE, null), new Extra(BROKEN, DOWN)))
        .allMatch(
            problem -> problem.kind() == Kind.NOT_FINITE && problem.culprit().equals(PER_MACHINE))
        .extracting(MachineProblem::place, MachineProblem::position)
        .containsExactly(tuple(Place.DOWN, 0), tuple(Place.FAILURE, 1), tuple(Place.EXTRA, 0));
  }
}
