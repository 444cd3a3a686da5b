package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/**
 * The shop of Rodrigues and Carvalho (2001), doi:10.1590/S0101-74382001000200003. The paper prints
 * two decimals; the further digits are from an independent model.
 */
class PaperFiguresTest {
  private static final double SIX_DECIMALS = 6e-7;

  private static TaskResult hordijkLoeve(Shop shop, boolean everyEvent) {
    return Shops.solve(
        shop, new Task.Solve("hl", Shops.statuses(shop, everyEvent), Method.HORDIJK_LOEVE));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 342.435195, 342.435195",
    "1, 249.040660, 249.940290",
    "2, 208.226920, 212.171617",
    "3, 190.299936, 190.959001",
    "4, 181.977443, 182.632901",
    "5, 178.228231, 178.314578",
    "6, 176.795618, 177.169328",
    "7, 176.310962, 176.596296",
    "8, 176.181694, 176.413422"
  })
  void everyMethodGivesTheCosts(int spares, double full, double hidden) {
    Shop shop = Shops.paper(spares);
    for (Method method : List.of(Method.BEST, Method.VALUE_ITERATION)) {
      TaskResult result = Shops.solve(shop, new Task.Solve("full", null, method));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost().value()).isCloseTo(full, within(SIX_DECIMALS));
      assertThat(result.cost().gap()).isLessThanOrEqualTo(1e-6);
    }
    for (boolean everyEvent : List.of(true, false)) {
      TaskResult proved = Shops.observing(shop, Shops.statuses(shop, everyEvent));
      assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
      assertThat(proved.cost().value()).isCloseTo(hidden, within(SIX_DECIMALS));
      TaskResult local = hordijkLoeve(shop, everyEvent);
      assertThat(local.status()).isEqualTo(Status.LOCAL);
      assertThat(local.cost().value()).isCloseTo(hidden, within(SIX_DECIMALS));
      assertThat(local.cost().lowerBound()).isCloseTo(full, within(1e-6 * full));
    }
  }

  @Test
  void hordijkLoeveIsStationaryAtFourSparesAndCyclesThroughTwoRulesAtThree() {
    assertThat(hordijkLoeve(Shops.paper(4), true).run().period()).isEqualTo(1);
    assertThat(hordijkLoeve(Shops.paper(3), true).run().period()).isEqualTo(2);
  }

  @Test
  void measuresWithFullInformation() {
    TaskResult result =
        Shops.solve(Shops.paper(4), new Task.Solve("full", null, Method.VALUE_ITERATION));
    assertThat(result.run().states()).isEqualTo(599);
    assertMeasures(result, 1.6234602, 0.0216223, 0.9826100, 0.8185983, 0.1890894, 0.3922804);
    assertMeasures(
        Shops.full(Shops.paper(4)),
        1.6234602,
        0.0216223,
        0.9826100,
        0.8185983,
        0.1890894,
        0.3922804);
  }

  @Test
  void measuresWithPhasesHidden() {
    assertMeasures(
        hordijkLoeve(Shops.paper(4), true),
        1.8523136,
        0.0348388,
        0.9721751,
        0.8486470,
        0.1730636,
        0.3051859);
  }

  private static void assertMeasures(TaskResult result, double... expected) {
    Measures measures = result.measures();
    double[] actual = {
      measures.meanBroken(),
      measures.meanMissing(),
      measures.fullLineProbability(),
      measures.servers().get("slow").utilisation(),
      measures.servers().get("fast").utilisation(),
      measures.servers().get("fast").activationRate()
    };
    assertThat(actual).containsExactly(expected, within(6e-8));
  }

  @Test
  void bothServersAreOnFromFourBroken() {
    TaskResult result =
        Shops.solve(
            Shops.paper(4), Task.full("full"), SolveOptions.defaults().withPolicyRows(true));
    assertThat(result.policy().rows())
        .hasSize(599)
        .filteredOn(row -> (Integer) row.when().get("broken") >= 4)
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.on()).containsExactly("slow", "fast"));
  }

  @ParameterizedTest
  @CsvSource({"0, 215.771154", "3, 197.604912", "4, 201.718508"})
  void fixedPoliciesAndTheirSaving(int fastFrom, double cost) {
    Policy policy =
        new Policy(
            "rule", null, List.of(Terms.on("slow"), Terms.on("fast", Terms.brokenFrom(fastFrom))));
    TaskResult result = Shops.solve(Shops.paper(4), new Task.Evaluate(policy));
    assertThat(result.status()).isEqualTo(Status.EVALUATED);
    assertThat(result.cost().value()).isCloseTo(cost, within(SIX_DECIMALS));
    assertThat(result.cost().gap()).isLessThan(1e-6);
    assertThat(result.comparisons())
        .singleElement()
        .satisfies(
            saving -> {
              assertThat(saving.kind()).isEqualTo(Comparison.Kind.SAVING);
              assertThat(saving.extraCost()).isCloseTo(cost - 181.977443, within(2e-6));
            });
  }

  @ParameterizedTest
  @CsvSource({"4, 0.36", "2, 1.89"})
  void notSeeingThePhasesCosts(int spares, double percent) {
    Shop shop = Shops.paper(spares);
    ModelResult result =
        Solver.solve(
            SolverInput.of(
                "Paper",
                shop,
                Task.full("full"),
                Task.observing("partial", Shops.statuses(shop, false))));
    assertThat(result.results().get(0).comparisons()).isEmpty();
    Comparison comparison = result.results().get(1).comparisons().get(0);
    assertThat(comparison.kind()).isEqualTo(Comparison.Kind.SIGHT);
    assertThat(comparison.with()).isEqualTo("full");
    assertThat(comparison.percent()).isCloseTo(percent, within(0.005));
  }
}
