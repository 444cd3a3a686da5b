package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Shops and shorthands for the solver's tests. */
final class Shops {
  private Shops() {}

  static Shop paper(int spares) {
    Shop shop = PolicyShops.paper();
    return new Shop(shop.machines(), spares, shop.failureRate(), shop.servers(), shop.costs());
  }

  static Shop withServers(Shop shop, UnaryOperator<Server> change) {
    List<Server> servers = shop.servers().stream().map(change).toList();
    return shop.withServers(servers);
  }

  /** Every member of a group as a server of its own. */
  static Shop separated(Shop shop) {
    List<Server> servers = new ArrayList<>();
    for (Server server : shop.servers()) {
      for (int member = 0; member < server.count(); member++) {
        servers.add(
            new Server(
                server.name() + member,
                1,
                false,
                server.repairs(),
                server.setup(),
                server.switchOff(),
                server.costs()));
      }
    }
    return shop.withServers(servers);
  }

  /** Single servers a, b, ... with the given numbers of phases. */
  static Shop random(Random random, int population, int... phases) {
    List<Server> servers = new ArrayList<>();
    for (int count : phases) {
      Coxian repair =
          new Coxian(
              random.doubles(count, -1.5, 2).map(Math::exp).boxed().toList(),
              random.doubles(count - 1, 0.05, 1.3).map(p -> Math.min(1, p)).boxed().toList());
      ServerCosts costs =
          new ServerCosts(
              random.nextInt(150),
              random.nextInt(3) * random.nextInt(40),
              random.nextInt(2) * random.nextInt(30));
      servers.add(Server.single(Character.toString('a' + servers.size()), repair, costs));
    }
    int spares = random.nextInt(population);
    ShopCosts costs = new ShopCosts(random.nextInt(400), random.nextInt(30), random.nextInt(2));
    return new Shop(population - spares, spares, random.nextDouble(0.1, 1), servers, costs);
  }

  static Observation statuses(Shop shop, boolean everyEvent) {
    List<Expression> values = new ArrayList<>(List.of(Expression.ShopValue.BROKEN));
    shop.servers().forEach(server -> values.add(Terms.status(server.name())));
    return new Observation("statuses", values, everyEvent);
  }

  static Observation queue(boolean everyEvent) {
    return new Observation("queue", List.of(Expression.ShopValue.BROKEN), everyEvent);
  }

  static TaskResult solve(Shop shop, Task task, SolveOptions options) {
    ModelResult result = Solver.solve(SolverInput.of("Test", shop, task), options);
    assertThat(result.failures()).isEmpty();
    return result.results().get(0);
  }

  static TaskResult solve(Shop shop, Task task) {
    return solve(shop, task, SolveOptions.defaults());
  }

  static TaskResult full(Shop shop) {
    return solve(shop, Task.full("full"));
  }

  static TaskResult observing(Shop shop, Observation observation) {
    return solve(shop, Task.observing("partial", observation));
  }

  /** The result is proved optimal, its bounds hold the exact cost, and its policy attains it. */
  static void assertOptimum(TaskResult result, double exact) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertHolds(result, exact);
    assertThat(result.cost().value()).isCloseTo(exact, within(1e-6 * exact + 1e-12));
  }

  /** The slack is the rounding error of the exact value itself. */
  static void assertHolds(TaskResult result, double exact) {
    assertThat(result.cost().lowerBound()).isLessThanOrEqualTo(exact * (1 + 1e-11));
    assertThat(result.cost().upperBound()).isGreaterThanOrEqualTo(exact * (1 - 1e-11));
  }

  static List<String> warnings(TaskResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
