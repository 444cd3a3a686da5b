package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.TaskResult;

/** Shops at the edges of what doubles and iterations can do, each against an exact cost. */
class HardNumbersTest {
  private static final Shop PAPER = Shops.paper(4);

  /** The paper's optimum, from the plain model's evaluation of the optimal policy. */
  private static final double PAPER_COST = plainCost();

  private static double plainCost() {
    SolvedPolicy policy = Policies.solve(PAPER, Task.full("full"), SolveOptions.defaults());
    double cost = new PlainShop(PAPER, null).cost(policy::decide);
    assertThat(cost).isCloseTo(181.977443, within(6e-7));
    return cost;
  }

  private static Shop paperScaled(double running, double activation, double rates) {
    Shop servers =
        Shops.withServers(
            PAPER,
            server ->
                Server.single(
                    server.name(),
                    new Coxian(
                        server.repair().rates().stream().map(rate -> rate * rates).toList(),
                        server.repair().continuation()),
                    new ServerCosts(
                        server.costs().repairing() * running,
                        server.costs().activation() * activation,
                        0)));
    return new Shop(
        8, 4, 0.3 * rates, servers.servers(), new ShopCosts(200 * running, 10 * running, 0));
  }

  private static Shop exponential(
      int machines, int spares, double failure, double repair, ServerCosts costs) {
    return new Shop(
        machines,
        spares,
        failure,
        List.of(Server.single("a", Coxian.exponential(repair), costs)),
        new ShopCosts(200, 10, 0));
  }

  /** Where the queue length is all that the best policy needs, the search must agree too. */
  private static void assertBothMethods(Shop shop, double exact) {
    Shops.assertOptimum(Shops.full(shop), exact);
    Shops.assertOptimum(Shops.observing(shop, Shops.queue(false)), exact);
  }

  @Test
  void allCostsZero() {
    Shop free = paperScaled(0, 0, 1);
    assertBothMethods(free, 0);
    Shops.assertOptimum(Shops.solve(free, new Task.Solve("full", null, Method.VALUE_ITERATION)), 0);
  }

  @Test
  void onlyActivationCostsSoTheOptimumIsZero() {
    assertBothMethods(paperScaled(0, 1, 1), 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e-9, 1e40, 1e-40})
  void costsInOtherUnits(double factor) {
    TaskResult result = Shops.full(paperScaled(factor, factor, 1));
    Shops.assertOptimum(result, PAPER_COST * factor);
    assertThat(result.cost().value()).isCloseTo(PAPER_COST * factor, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e-4})
  void ratesInOtherUnits(double factor) {
    Shops.assertOptimum(Shops.full(paperScaled(1, 1 / factor, factor)), PAPER_COST);
    Shops.assertOptimum(Shops.full(paperScaled(factor, 1, factor)), PAPER_COST * factor);
  }

  @Test
  void failuresABillionTimesRarerThanRepairs() {
    Shop shop = exponential(8, 2, 1e-6, 1e3, new ServerCosts(100, 10, 0));
    assertBothMethods(shop, ClosedForms.cost(shop));
    assertThat(Shops.full(shop).cost().value())
        .isCloseTo(ClosedForms.cost(shop), withinPercentage(1e-7));
  }

  @Test
  void activationSoDearThatNothingIsEverSwitchedOff() {
    Shop shop = paperScaled(1, 1e6, 1);
    PlainShop plain = new PlainShop(shop, null);
    assertBothMethods(
        shop,
        IntStream.of(1, 2, 3)
            .mapToDouble(on -> plain.cost(state -> Decision.of(List.of(on % 2, on / 2))))
            .min()
            .orElseThrow());
  }

  @Test
  void tiedServers() {
    Server crew = Server.groupOf("crew", 3, Coxian.exponential(1), new ServerCosts(0, 5, 0));
    Shop shop = new Shop(6, 2, 0.3, List.of(crew), new ShopCosts(200, 10, 0));
    assertBothMethods(Shops.separated(shop), ClosedForms.cost(shop));
  }

  @Test
  void oneMachineThatIsBrokenHalfOfTheTime() {
    Shop shop = exponential(1, 0, 2, 2, new ServerCosts(100, 10, 0));
    assertBothMethods(shop, (200 + 10 + 100) / 2.0);
    Shops.assertOptimum(
        Shops.solve(shop, new Task.Solve("full", null, Method.VALUE_ITERATION)), 155);
  }

  @Test
  void aLineThatIsAlmostAlwaysEmpty() {
    Shop shop = exponential(30, 5, 1e4, 1, new ServerCosts(0, 10, 0));
    assertBothMethods(shop, ClosedForms.cost(shop));
    assertThat(Shops.full(shop).measures().fullLineProbability())
        .isCloseTo(
            Arrays.stream(ClosedForms.distribution(shop), 0, 6).sum(), withinPercentage(1e-7));
  }

  @Test
  void repairsThatAreNotWorthTheirCostAreMadeOnlyWhenTheyMustBe() {
    Shop shop = exponential(5, 1, 0.5, 2, new ServerCosts(1e5, 0, 0));
    double allBroken = 0.5 / (0.5 + 2);
    assertBothMethods(
        shop, allBroken * (200 * 5 + 10 * 6 + 1e5) + (1 - allBroken) * (200 * 4 + 10 * 5));
  }

  @Test
  void aQueueSoLongThatItsProbabilitiesUnderflow() {
    Shop shop = exponential(100_000, 3, 5e-6, 1, new ServerCosts(0, 10, 0));
    TaskResult result = Shops.full(shop);
    Shops.assertOptimum(result, ClosedForms.cost(shop));
    assertThat(result.cost().gap()).isLessThan(1e-6);
  }

  @Test
  void aServerWorthKeepingOnAlongAThousandLevels() {
    Server crew = Server.groupOf("crew", 2, Coxian.exponential(30), new ServerCosts(0, 3e5, 5));
    Shop shop = new Shop(1_000, 400, 0.005, List.of(crew), new ShopCosts(17, 11, 0));
    Server one = Server.single("one", crew.repair(), crew.costs());
    TaskResult result = Shops.full(shop);
    Shops.assertOptimum(
        result, ClosedForms.cost(new Shop(1_000, 400, 0.005, List.of(one), shop.costs())));
    assertThat(result.run().iterations()).isLessThan(50);
  }
}
