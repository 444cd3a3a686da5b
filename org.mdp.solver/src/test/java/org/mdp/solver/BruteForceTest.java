package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;

/** The solver against every policy of tiny shops, tried one by one on {@link PlainShop}. */
class BruteForceTest {
  @Property(tries = 40, seed = "11")
  void theFullOptimumIsTheCheapestPolicy(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop =
        switch (random.nextInt(3)) {
          case 0 -> Shops.random(random, 3, 2);
          case 1 -> Shops.random(random, 2, 3);
          default -> Shops.random(random, 1, 1 + random.nextInt(2), 1);
        };
    double cheapest = new PlainShop(shop, null).bruteForce();
    Shops.assertOptimum(Shops.full(shop), cheapest);
    Shops.assertOptimum(
        Shops.solve(shop, new Task.Solve("full", null, Method.VALUE_ITERATION)), cheapest);
  }

  @Property(tries = 80, seed = "12")
  void theSearchFindsTheCheapestAdmissiblePolicy(@ForAll long seed, @ForAll boolean everyEvent) {
    Random random = new Random(seed);
    Shop shop = Shops.random(random, 2 + random.nextInt(2), 1 + random.nextInt(3), 2);
    Expression broken = Expression.ShopValue.BROKEN;
    List<List<Expression>> sights =
        List.of(
            List.of(),
            List.of(broken),
            List.of(Terms.brokenFrom(2)),
            List.of(Terms.brokenFrom(2), Terms.off("a")),
            List.of(Terms.brokenFrom(1), Terms.call(Operator.AT_LEAST, Terms.phase("b"), 2)),
            List.of(Terms.status("a"), Terms.off("b")),
            List.of(Terms.phase("b")));
    Observation observation =
        new Observation("seen", sights.get(random.nextInt(sights.size())), everyEvent);
    double cheapest = new PlainShop(shop, observation).bruteForce();
    Task task = Task.observing("partial", observation);
    Shops.assertOptimum(Shops.solve(shop, task), cheapest);
    Shops.assertHolds(
        Shops.solve(shop, task, SolveOptions.defaults().withIterationLimit(1)), cheapest);
  }

  @Property(tries = 40, seed = "13")
  void thePolicyReturnedCostsWhatIsReported(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    Shop shop = Shops.random(random, 1 + random.nextInt(5), 1 + random.nextInt(3), 2, 1);
    boolean full = method == Method.VALUE_ITERATION || random.nextBoolean();
    Observation observation = full ? null : Shops.statuses(shop, random.nextBoolean());
    SolveOptions options = SolveOptions.defaults().withIterationLimit(60);
    SolvedPolicy policy =
        Policies.solve(shop, new Task.Solve("best", observation, method), options);
    double cost = new PlainShop(shop, observation).cost(policy::decide);
    assertThat(policy.cost()).isCloseTo(cost, within(1e-9 * cost + 1e-12));
  }

  @Property(tries = 30, seed = "14")
  void theStatesAreThoseThatCanBeReached(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop =
        Shops.random(
            random, 1 + random.nextInt(6), random.ints(1 + random.nextInt(4), 1, 3).toArray());
    int reachable = new PlainShop(shop, null).states();
    assertThat(Solver.size(shop).states()).isEqualTo(reachable);
    assertThat(Shops.full(shop).run().states()).isEqualTo(reachable);
  }
}
