package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Shops large enough for the iterative solvers and for threads. */
class LargeShopTest {
  private static final Shop CREW =
      new Shop(
          60,
          10,
          0.15,
          List.of(
              Shops.paper(0).servers().get(0),
              Shops.paper(0).servers().get(1),
              Server.single("c", Coxian.erlang(3, 9), new ServerCosts(180, 25, 5)),
              Server.single(
                  "d", new Coxian(List.of(4.0, 0.5), List.of(0.125)), new ServerCosts(60, 40, 2))),
          new ShopCosts(200, 10, 0));

  @Test
  void theCrewOfTheBenchmarksHasItsKnownCost() {
    TaskResult result = Shops.full(CREW);
    assertThat(result.run().states()).isEqualTo(62_258);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost().value()).isCloseTo(551.265216, within(1e-6));
    assertThat(result.costs().total()).isCloseTo(551.265216, within(1e-6));
  }

  @Test
  void threadsDoNotChangeTheOptimum() {
    assertSameOnAnyThreads(
        new Shop(200, 10, 0.045, CREW.servers(), CREW.costs()), Task.full("full"));
  }

  @Test
  void threadsDoNotChangeASearch() {
    Server erratic =
        Server.single(
            "b", new Coxian(List.of(6.899, 0.383), List.of(0.056)), new ServerCosts(119, 5, 0));
    Server steady = Server.single("a", Coxian.erlang(4, 4.044), new ServerCosts(60, 0, 20));
    Shop shop = new Shop(5, 2, 0.4, List.of(steady, erratic), CREW.costs());
    assertSameOnAnyThreads(shop, Task.observing("partial", Shops.statuses(shop, true)));
  }

  private static void assertSameOnAnyThreads(Shop shop, Task task) {
    TaskResult alone = Shops.solve(shop, task, SolveOptions.defaults().withThreads(1));
    TaskResult shared = Shops.solve(shop, task, SolveOptions.defaults().withThreads(5));
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(shared.cost()).isEqualTo(alone.cost());
    assertThat(shared.run().iterations()).isEqualTo(alone.run().iterations());
    assertThat(shared.measures()).isEqualTo(alone.measures());
    assertThat(shared.policy()).isEqualTo(alone.policy());
  }
}
