package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

class ObservationTest {
  /** The third of the reference cases: deciding at hidden phase changes leaks a lot there. */
  private static final Shop LEAKY =
      Shops.withServers(
          new Shop(
              3,
              4,
              0.45,
              List.of(
                  Server.single(
                      "a",
                      new Coxian(List.of(6.282, 1.57), List.of(0.25)),
                      new ServerCosts(124, 0, 5)),
                  Server.single("b", Coxian.exponential(4.639), new ServerCosts(175, 5, 5)),
                  Server.single(
                      "c",
                      new Coxian(List.of(13.007, 10.221, 19.649), List.of(0.82, 0.528)),
                      new ServerCosts(247, 150, 0))),
              new ShopCosts(200, 25, 0)),
          server -> server.withSwitchOff(SwitchOff.ANYTIME));

  @Test
  void aServerThatIsFreeToKeepOnIsOnInTheMeasuresAsInTheRules() {
    Server own = Server.single("own", Coxian.erlang(4, 0.76), new ServerCosts(45, 0, 0));
    Server hired = Server.single("hired", Coxian.erlang(4, 1), new ServerCosts(0, 250, 120));
    Shop shop = new Shop(12, 2, 1 / 80.0, List.of(own, hired), new ShopCosts(300, 0, 24));

    TaskResult result = Shops.observing(shop, Shops.statuses(shop, false));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.policy().rules().text()).contains("own on\n");
    assertThat(result.measures().servers().get("own").onShare()).isCloseTo(1, within(1e-12));
  }

  @Property(tries = 25, seed = "41")
  void aFinerObservationNeverCostsMoreWhenBothDecideAtEveryEvent(@ForAll long seed) {
    Shop shop = Shops.random(new Random(seed), 4, 2, 2);
    double finer = Shops.full(shop).cost().value();
    for (Observation observation :
        List.of(
            Shops.statuses(shop, true),
            Shops.queue(true),
            new Observation("alarm", List.of(Terms.brokenFrom(3)), true),
            new Observation("blind", List.of(), true))) {
      TaskResult result = Shops.observing(shop, observation);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(finer).isLessThanOrEqualTo(result.cost().value() * (1 + 1e-6));
      finer = result.cost().value();
    }
  }

  @Property(tries = 20, seed = "42")
  void theSearchLiesBetweenFullInformationAndHordijkLoeveEvenWhenCutShort(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    Observation observation = PolicyShops.observation(random, shop);
    TaskResult searched =
        Shops.solve(
            shop,
            Task.observing("partial", observation),
            SolveOptions.defaults().withIterationLimit(2));
    TaskResult local = Shops.solve(shop, new Task.Solve("hl", observation, Method.HORDIJK_LOEVE));
    assertThat(searched.cost().value())
        .isBetween(Shops.full(shop).cost().lowerBound(), local.cost().value() * (1 + 1e-6));
  }

  @Test
  void switchingAtHiddenPhaseChangesGetsAWarningWithItsRate() {
    TaskResult leaking = Shops.observing(LEAKY, Shops.statuses(LEAKY, true));
    assertThat(leaking.cost().value()).isCloseTo(51.950260, within(1e-6));
    assertThat(leaking.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("hiddenSwitching");
              assertThat(warning.message()).containsPattern("0\\.\\d+ times per unit of time");
            });
    TaskResult feasible = Shops.observing(LEAKY, Shops.statuses(LEAKY, false));
    assertThat(feasible.cost().value()).isCloseTo(60.643612, within(1e-6));
    assertThat(feasible.warnings()).isEmpty();
  }

  @Test
  void theWorthOfSightIsGivenAgainstEveryFinerObservation() {
    ModelResult result =
        Solver.solve(
            SolverInput.of(
                "Leaky",
                LEAKY,
                Task.observing("byQueue", Shops.queue(false)),
                Task.observing("byStatus", Shops.statuses(LEAKY, false)),
                Task.observing("byPhase", Terms.seeing(Terms.phase("b")))));
    assertThat(result.results().get(0).comparisons())
        .singleElement()
        .satisfies(
            worth -> {
              assertThat(worth.with()).isEqualTo("byStatus");
              assertThat(worth.extraCost()).isCloseTo(61.951239 - 60.643612, within(2e-6));
            });
    assertThat(result.results().get(1).comparisons()).isEmpty();
  }

  @Test
  void aSearchThatIsCutShortIsBoundedAndStillGivesItsPolicy() {
    Task task = Task.observing("partial", Shops.statuses(LEAKY, false));
    TaskResult result = Shops.solve(LEAKY, task, SolveOptions.defaults().withIterationLimit(1));
    assertThat(result.status()).isEqualTo(Status.BOUNDED);
    assertThat(result.cost().lowerBound()).isBetween(51.142702, 60.643612);
    assertThat(result.cost().value()).isGreaterThan(60.643611);
    assertThat(result.policy()).isNotNull();
    assertThat(Shops.warnings(result)).containsExactly("iterationLimit");
  }
}
