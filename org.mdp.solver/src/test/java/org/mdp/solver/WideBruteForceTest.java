package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdp.solver.WideShops.Most;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;

/** Like {@link BruteForceTest}, with classes, set-ups, finished repairs and conditions. */
class WideBruteForceTest {
  private static final double MOST_POLICIES = 5_000;

  @Property(tries = 150, seed = "21", maxDiscardRatio = 10)
  void theFullOptimumIsTheCheapestPolicy(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop =
        WideShops.random(random, 1 + random.nextInt(2), 1 + random.nextInt(2), new Most(2, 2, 1));
    PlainShop plain = new PlainShop(shop, null);
    Assume.that(plain.policies() <= MOST_POLICIES);

    double cheapest = plain.bruteForce();
    Shops.assertOptimum(Shops.full(shop), cheapest);
    Shops.assertOptimum(
        Shops.solve(shop, new Task.Solve("full", null, Method.VALUE_ITERATION)), cheapest);
  }

  @Property(tries = 100, seed = "22")
  void theSearchFindsTheCheapestAdmissiblePolicy(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop =
        WideShops.random(random, 1 + random.nextInt(2), 1 + random.nextInt(2), new Most(2, 2, 2));
    Observation observation = WideShops.observation(random, shop);
    PlainShop plain = new PlainShop(shop, observation);
    Assume.that(plain.policies() <= MOST_POLICIES / 10);

    double cheapest = plain.bruteForce();
    Shops.assertOptimum(Shops.observing(shop, observation), cheapest);
    Shops.assertHolds(
        Shops.solve(
            shop,
            new Task.Solve("local", observation, Method.HORDIJK_LOEVE),
            SolveOptions.defaults().withIterationLimit(200)),
        cheapest);
  }

  @Property(tries = 40, seed = "23")
  void thePolicyReturnedCostsWhatIsReported(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    boolean full = method == Method.VALUE_ITERATION || random.nextBoolean();
    Shop shop = WideShops.random(random, 1 + random.nextInt(3), 2, new Most(2, 2, full ? 1 : 2));
    Observation observation = full ? null : WideShops.observation(random, shop);
    Assume.that(Solver.size(shop).states().intValue() < 400);

    SolvedPolicy policy =
        Policies.solve(
            shop,
            new Task.Solve("best", observation, method),
            SolveOptions.defaults().withIterationLimit(30));

    double cost = new PlainShop(shop, observation).cost(policy::decide);
    assertThat(policy.cost()).isCloseTo(cost, within(1e-9 * cost + 1e-12));
  }

  @Property(tries = 40, seed = "24")
  void aGroupCostsWhatItsMembersDoAsSeparateServers(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = WideShops.random(random, 1 + random.nextInt(2), 1, new Most(3, 2, 3));

    double separate = Shops.full(Shops.separated(shop)).cost().value();

    assertThat(Shops.full(shop).cost().value()).isCloseTo(separate, within(2e-6 * separate));
  }

  @Property(tries = 60, seed = "25")
  void theSizeIsKnownBeforehand(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop =
        WideShops.random(random, 1 + random.nextInt(3), 1 + random.nextInt(3), new Most(3, 2, 2));
    boolean exact =
        shop.classes().size() == 1
            || shop.classes().stream().allMatch(machines -> machines.failsWhen() == null);

    int counted = Solver.size(shop).states().intValueExact();

    assertThat(new ShopProcess(shop).states).isBetween(exact ? counted : 1, counted);
  }
}
