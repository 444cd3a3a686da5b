package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

class GroupsTest {
  @Property(tries = 30, seed = "31")
  void aGroupCostsWhatItsMembersDoAsSeparateServers(@ForAll long seed) {
    Random random = new Random(seed);
    int members = 2 + random.nextInt(3);
    Shop shop =
        Shops.withServers(
            Shops.random(random, 1 + random.nextInt(7), 1 + random.nextInt(3), 1),
            server ->
                server.name().equals("a")
                    ? Server.groupOf("crew", members, server.repair(), server.costs())
                    : server);
    double separate = Shops.full(Shops.separated(shop)).cost().value();
    TaskResult lumped = Shops.full(shop);
    assertThat(lumped.status()).isEqualTo(Status.OPTIMAL);
    assertThat(lumped.cost().value()).isCloseTo(separate, within(1e-6 * separate));
    assertThat(Solver.size(shop).states()).isEqualTo(lumped.run().states());
    TaskResult swept = Shops.solve(shop, new Task.Solve("full", null, Method.VALUE_ITERATION));
    assertThat(swept.cost().value()).isCloseTo(separate, within(2e-6 * separate));
  }

  @Test
  void aSlowRepairIsRestartedByAnotherMember() {
    Coxian mostlyQuick = new Coxian(List.of(10.0, 0.05), List.of(0.2));
    Shop shop =
        new Shop(
            3,
            0,
            0.3,
            List.of(Server.groupOf("crew", 2, mostlyQuick, new ServerCosts(10, 1, 50))),
            new ShopCosts(200, 0, 0));
    TaskResult result =
        Shops.solve(shop, Task.full("full"), SolveOptions.defaults().withPolicyRows(true));
    assertThat(result.cost().value())
        .isCloseTo(Shops.full(Shops.separated(shop)).cost().value(), withinPercentage(1e-4));
    assertThat(result.policy().rows())
        .anySatisfy(
            row -> {
              assertThat(row.stopped()).containsEntry("crew", List.of(0, 1));
              assertThat(row.counts()).containsEntry("crew", 1);
              assertThat(row.when()).containsEntry("crew.busy", 1).containsEntry("crew.off", 1);
            });
  }

  @Test
  void countsShowEverythingOfAnExponentialGroup() {
    Server crew = Server.groupOf("crew", 4, Coxian.exponential(1), new ServerCosts(30, 20, 15));
    Shop shop = new Shop(8, 2, 0.2, List.of(crew), new ShopCosts(200, 10, 0));
    Observation counts =
        Terms.seeing(Expression.ShopValue.BROKEN, Terms.busy("crew"), Terms.idle("crew"));
    Shops.assertOptimum(Shops.observing(shop, counts), Shops.full(shop).cost().value());
  }
}
