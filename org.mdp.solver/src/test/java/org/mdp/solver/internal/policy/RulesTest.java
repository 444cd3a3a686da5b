package org.mdp.solver.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.internal.policy.PolicyShops.PHASES_HIDDEN;
import static org.mdp.solver.internal.policy.PolicyShops.costOf;
import static org.mdp.solver.internal.policy.PolicyShops.describe;
import static org.mdp.solver.internal.policy.PolicyShops.paper;
import static org.mdp.solver.internal.policy.PolicyShops.solve;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.call;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.policy;
import static org.mdp.solver.internal.policy.Terms.seeing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.Rules;

class RulesTest {
  private static Policy exactRules(SolvedPolicy policy) {
    Pricing pricing = new Pricing(policy, rules -> costOf(policy.shop(), rules), () -> false);
    return ExactRules.find("best", policy, Cases.reachedBy(policy), pricing);
  }

  private static Policy rediscover(Shop shop, Policy written) {
    return exactRules(solve(shop, new Task.Evaluate(written)));
  }

  @Property(tries = 100, seed = "1")
  void exactRulesAreAllowedAndCostTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    SolvedPolicy solved = solve(shop, PolicyShops.task(random, shop));
    Policy rules = exactRules(solved);
    Statistics.collect(rules != null);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 75));

    if (rules != null) {
      assertThat(PolicyCheck.problems(shop, rules)).isEmpty();
      assertThat(costOf(shop, rules)).isCloseTo(solved.cost(), within(2e-6 * solved.cost()));
    }
  }

  @Property(tries = 15, seed = "2")
  void simpleRulesAreTheCheapestTriedAndComeWithTheirOwnCost(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    SolvedPolicy solved = solve(shop, PolicyShops.task(random, shop));
    Map<String, Double> costs = new HashMap<>();

    Rules rules =
        SimpleRules.find(
            "best",
            solved,
            Cases.statesReachedBy(solved),
            new Pricing(
                solved,
                policy -> {
                  assertThat(PolicyCheck.problems(shop, policy)).isEmpty();
                  return costs.computeIfAbsent(policy.source(), text -> costOf(shop, policy));
                },
                () -> false));

    assertThat(rules.cost()).isEqualTo(costs.get(rules.text()));
    assertThat(costs.values()).allMatch(cost -> cost >= rules.cost() * (1 - 1e-8));
    assertThat(rules.text().lines().count()).isLessThanOrEqualTo(2 + 4L * shop.servers().size());
  }

  @Test
  void thePapersHiddenPhasePolicyTakesAFewLines() {
    Policy rules = exactRules(solve(paper(), Task.observing("partial", PHASES_HIDDEN)));

    assertThat(rules.rules()).hasSizeLessThanOrEqualTo(4);
    assertThat(costOf(paper(), rules)).isCloseTo(182.632901, within(1e-6));
  }

  @Test
  void thePapersOptimumHasExactRules() {
    assertThat(costOf(paper(), exactRules(solve(paper(), Task.full("full")))))
        .isCloseTo(181.977443, within(1e-6));
  }

  @Test
  void findsTheThresholdBehindAPolicy() {
    Policy written = policy(null, on("slow"), on("fast", brokenFrom(3)));

    assertThat(rediscover(paper(), written).rules()).isEqualTo(written.rules());
  }

  @Test
  void aServerThatIsFreeToKeepOnIsSimplyOn() {
    Server free = Server.single("free", Coxian.erlang(2, 4), new ServerCosts(9, 0, 0));
    Shop shop = new Shop(4, 1, 0.2, List.of(free), new ShopCosts(50, 0, 0));

    assertThat(rediscover(shop, policy(null, on("free", brokenFrom(1)))).rules())
        .containsExactly(on("free"));
  }

  @Test
  void countsTheMembersOfAGroupByTheQueue() {
    Server crew = Server.groupOf("crew", 6, Coxian.exponential(1), new ServerCosts(9, 1, 1));
    Shop shop = new Shop(12, 0, 0.2, List.of(crew), new ShopCosts(50, 0, 0));
    Policy written =
        policy(seeing(BROKEN), new Policy.Rule("crew", call(Operator.SUBTRACT, BROKEN, 2), null));

    assertThat(rediscover(shop, written).rules()).isEqualTo(written.rules());
  }

  @Test
  void keepsAServerOnWithAllBrokenEvenWhereThePolicyNeverComes() {
    Policy written =
        policy(
            null,
            on("slow", call(Operator.NOT_EQUAL, Terms.status("fast"), ServerStatus.BUSY)),
            on("fast", call(Operator.EQUAL, Terms.status("fast"), ServerStatus.BUSY)),
            on("fast", call(Operator.EQUAL, BROKEN, 2)));

    Policy found = rediscover(paper(), written);

    assertThat(PolicyCheck.problems(paper(), found)).isEmpty();
    assertThat(costOf(paper(), found)).isCloseTo(costOf(paper(), written), within(1e-6));
  }

  @Test
  void keepsTheWayFromTheStartWhereItDecidesTheClosedClass() {
    Shop shop = PolicyShops.withTwoFutures();
    Policy written = PolicyShops.twoFutures();

    assertThat(costOf(shop, rediscover(shop, written)))
        .isCloseTo(costOf(shop, written), within(1e-6));
  }

  @Test
  void aGroupThatRestartsLongRepairsGetsSimpleRulesWithTheirExtraCost() {
    Coxian erratic = Coxian.hyperexponential(List.of(10.0, 0.2), List.of(0.8, 0.2));
    Server crew = Server.groupOf("crew", 3, erratic, new ServerCosts(20, 1, 1));
    SolvedPolicy solved =
        solve(new Shop(6, 1, 0.3, List.of(crew), new ShopCosts(100, 5, 0)), Task.full("full"));

    Rules rules = describe(solved).rules();

    assertThat(rules.exact()).isFalse();
    assertThat(rules.cost()).isGreaterThan(solved.cost());
    assertThat(describe(solved).table().rows()).anyMatch(r -> r.on().toString().contains("stops"));
  }

  @Test
  void poorThresholdsGiveWayToThePolicysCommonestDecisions() {
    SolvedPolicy solved = solve(paper(), Task.full("full"));
    Map<String, Double> costs = new HashMap<>();
    Pricing pricing =
        new Pricing(
            solved,
            policy -> costs.computeIfAbsent(policy.source(), text -> costOf(paper(), policy)),
            () -> false);
    Cases cases = Cases.reachedBy(solved);
    Rules bothOn = new Rules(policy(null, on("slow"), on("fast")).source(), false, 215.771154);

    Rules rules = AbridgedRules.orElse(bothOn, "best", solved, cases, pricing);

    assertThat(rules.cost()).isEqualTo(costs.get(rules.text())).isLessThan(1.01 * solved.cost());
    assertThat(AbridgedRules.orElse(rules, "best", solved, cases, pricing)).isSameAs(rules);
  }

  @Test
  void aWrittenPolicyIsItsOwnRules() {
    Policy written = policy(null, on("slow"), on("slow", brokenFrom(3)));
    SolvedPolicy solved = solve(paper(), new Task.Evaluate(written));

    assertThat(
            PolicyDescriber.describe("ours", solved, written, false, p -> null, () -> false)
                .rules())
        .isEqualTo(new Rules(written.source(), true, solved.cost()));
  }

  @Test
  void simpleRulesHaveNoCostOnceTheRunHasStopped() {
    SolvedPolicy solved = solve(paper(), Task.full("full"));
    List<Policy> evaluated = new ArrayList<>();
    Rules rules =
        SimpleRules.find(
            "best",
            solved,
            Cases.statesReachedBy(solved),
            new Pricing(solved, policy -> evaluated.add(policy) ? 1.0 : null, () -> true));

    assertThat(evaluated).isEmpty();
    assertThat(rules.cost()).isNull();
    assertThat(rules.exact()).isFalse();
    assertThat(rules.text()).contains("fast on when broken >= ");
  }
}
