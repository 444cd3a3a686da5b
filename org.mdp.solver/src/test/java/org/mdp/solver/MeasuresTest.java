package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.TaskResult;

class MeasuresTest {
  @ParameterizedTest
  @CsvSource({"1, 6, 0", "1, 5, 3", "3, 10, 2"})
  void exponentialRepairHasTheClassicalDistribution(int servers, int machines, int spares) {
    Server crew =
        Server.groupOf("crew", servers, Coxian.exponential(1.5), new ServerCosts(40, 7, 2));
    Shop shop = new Shop(machines, spares, 0.25, List.of(crew), new ShopCosts(100, 5, 1));
    TaskResult result =
        Shops.solve(shop, new Task.Evaluate(new Policy("allOn", null, List.of(Terms.on("crew")))));
    assertThat(result.measures().brokenDistribution().stream().mapToDouble(p -> p).toArray())
        .containsExactly(ClosedForms.distribution(shop), within(1e-14));
    assertThat(result.cost().value()).isCloseTo(ClosedForms.cost(shop), within(1e-10));
    assertThat(result.measures().servers().get("crew").onShare()).isCloseTo(1, within(1e-14));
    assertThat(result.measures().servers().get("crew").activationRate()).isZero();
  }

  @Property(tries = 40, seed = "21")
  void theMeasuresAgreeWithEachOther(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    TaskResult result = Shops.solve(shop, PolicyShops.task(random, shop), PolicyShops.OPTIONS);
    Measures measures = result.measures();
    double failures = shop.failureRate() * (shop.machines() - measures.meanMissing());
    double inRepair =
        shop.servers().stream()
            .mapToDouble(s -> s.count() * measures.servers().get(s.name()).utilisation())
            .sum();
    assertThat(result.costs().total()).isCloseTo(result.cost().value(), withinPercentage(1e-7));
    assertThat(measures.brokenDistribution().stream().mapToDouble(p -> p).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(measures.repairRate()).as("repairs = failures").isCloseTo(failures, within(1e-10));
    assertThat(measures.meanWaiting() + inRepair).isCloseTo(measures.meanBroken(), within(1e-10));
    assertThat(
            measures.availability() * shop.machines()
                + measures.meanSpares()
                + measures.meanBroken())
        .as("every machine is somewhere")
        .isCloseTo(shop.population(), within(1e-10));
  }

  @Property(tries = 20, seed = "22")
  void littlesLawHoldsInTheShopAndAtEachServer(@ForAll long seed) {
    Shop shop = Shops.random(new Random(seed), 6, 3, 2);
    Policy allOn = new Policy("allOn", null, List.of(Terms.on("a"), Terms.on("b")));
    Measures measures = Shops.solve(shop, new Task.Evaluate(allOn)).measures();
    double failures = shop.failureRate() * shop.machines() * measures.availability();
    assertThat(failures * measures.meanTimeToReturn())
        .isCloseTo(measures.meanBroken(), within(1e-10));
    for (Server server : shop.servers()) {
      ServerMeasures own = measures.servers().get(server.name());
      assertThat(own.repairRate() * server.repair().mean())
          .isCloseTo(own.utilisation(), within(1e-10));
    }
  }

  @Test
  void aPolicyWithTwoClosedClassesCostsTheirMeanFromTheStart() {
    Server a = Server.single("a", Coxian.exponential(3), new ServerCosts(30, 5, 1));
    Server b = Server.single("b", Coxian.exponential(1), new ServerCosts(10, 5, 1));
    ShopCosts costs = new ShopCosts(100, 10, 0);
    Shop shop = new Shop(2, 0, 0.5, List.of(a, b), costs);
    // Both start when both machines are broken, and whichever ends first stays on for ever.
    Policy race = new Policy("race", null, List.of(winner("a", "b"), winner("b", "a")));
    double expected =
        0.75 * ClosedForms.cost(new Shop(2, 0, 0.5, List.of(a), costs))
            + 0.25 * ClosedForms.cost(new Shop(2, 0, 0.5, List.of(b), costs));
    TaskResult result = Shops.solve(shop, new Task.Evaluate(race));
    assertThat(result.cost().value()).isCloseTo(expected, within(1e-10));
    Shops.assertHolds(result, expected);
    assertThat(result.measures().servers().get("a").onShare()).isCloseTo(0.75, within(1e-12));
  }

  private static Policy.Rule winner(String server, String rival) {
    Expression starts =
        Terms.call(
            Operator.AND, Terms.brokenFrom(2), is(Terms.off(server), 1), is(Terms.off(rival), 1));
    Expression stays = Terms.call(Operator.AND, is(Terms.off(server), 0), is(Terms.idle(rival), 0));
    return Terms.on(server, Terms.call(Operator.OR, starts, stays));
  }

  private static Expression is(Expression count, int value) {
    return Terms.call(Operator.EQUAL, count, value);
  }
}
