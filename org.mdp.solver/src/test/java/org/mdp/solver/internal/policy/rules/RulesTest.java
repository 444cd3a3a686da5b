package org.mdp.solver.internal.policy.rules;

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
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Measurement;
import org.mdp.solver.internal.evaluation.Risks;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.TaskResult;

class RulesTest {
  private static Evaluation evaluate(Shop shop, Task task) {
    return Policies.evaluate(shop, task, PolicyShops.OPTIONS);
  }

  /** A whole result would also search for rules, which takes far longer than the figures. */
  private static Figures figuresOf(Evaluation evaluation) {
    Measurement measurement = new Measurement(evaluation);
    Risks risks = new Risks(evaluation, Workers.ALONE);
    return new Figures(measurement.costs(), measurement.measures(risks::meanTimeTo), null);
  }

  private static RuleAssessor assessor(Shop shop, Task task, Function<Policy, Double> cost) {
    return assessor(shop, evaluate(shop, task), cost);
  }

  private static RuleAssessor assessor(
      Shop shop, Evaluation solved, Function<Policy, Double> cost) {
    Evaluator evaluator =
        new Evaluator() {
          @Override
          public Double cost(Policy rules) {
            return cost.apply(rules);
          }

          @Override
          public Figures figures(Policy rules) {
            return figuresOf(evaluate(shop, new Task.Evaluate(rules)));
          }
        };
    SolvedPolicy policy = new EvaluatedPolicy(solved.control(), solved.visits(), solved.cost());
    return new RuleAssessor(policy, StateBox.all(shop), figuresOf(solved), evaluator);
  }

  private static Policy exactRules(Shop shop, Task task) {
    return exactRules(shop, evaluate(shop, task));
  }

  private static Policy exactRules(Shop shop, Evaluation solved) {
    RuleAssessor assessor = assessor(shop, solved, rules -> costOf(shop, rules));
    return ExactRules.find("best", Cases.reachedBy(assessor.policy), assessor);
  }

  private static Rules simpleRules(RuleAssessor assessor) {
    return SimpleRules.find(
        "best",
        Cases.reachedBy(assessor.policy),
        Cases.statesReachedBy(assessor.policy),
        assessor,
        null);
  }

  private static Policy rediscover(Shop shop, Policy written) {
    return exactRules(shop, new Task.Evaluate(written));
  }

  @Property(tries = 200, seed = "1")
  void exactRulesAreAllowedAndGiveTheSameCostAndMeasures(@ForAll Random random) {
    Shop shop = PolicyShops.anyShop(random);
    Evaluation evaluation = evaluate(shop, PolicyShops.task(random, shop));
    Policy rules = exactRules(shop, evaluation);
    Statistics.collect(rules != null);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 75));

    if (rules != null) {
      Figures solved = figuresOf(evaluation);
      TaskResult pasted = PolicyShops.result(shop, new Task.Evaluate(rules));
      assertThat(PolicyCheck.problems(shop, rules)).isEmpty();
      assertThat(pasted.cost().value())
          .isCloseTo(evaluation.cost(), within(2e-6 * evaluation.cost()));
      for (String key : Requirement.measures(shop)) {
        Double expected = solved.measures().figure(key);
        if (expected != null && expected.isInfinite()) {
          assertThat(pasted.measures().figure(key)).as(key).isInfinite();
        } else if (expected != null) {
          assertThat(pasted.measures().figure(key))
              .as(key)
              .isCloseTo(expected, within(1e-9 + 1e-6 * expected));
        }
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void simpleRulesAreTheCheapestTriedAndComeWithTheirOwnCost(@ForAll Random random) {
    Shop shop = PolicyShops.anyShop(random);
    Map<String, Double> costs = new HashMap<>();

    Rules rules =
        simpleRules(
            assessor(
                shop,
                PolicyShops.task(random, shop),
                policy -> {
                  assertThat(PolicyCheck.problems(shop, policy)).isEmpty();
                  return costs.computeIfAbsent(policy.source(), text -> costOf(shop, policy));
                }));

    assertThat(rules.cost()).isEqualTo(costs.get(rules.text()));
    assertThat(costs.values()).allMatch(cost -> cost >= rules.cost() * (1 - 1e-8));
    assertThat(rules.text().lines().count())
        .isLessThanOrEqualTo(2 + 4L * shop.servers().size() + 4L * (shop.classes().size() - 1));
  }

  @Test
  void thePapersHiddenPhasePolicyTakesAFewLines() {
    Policy rules = exactRules(paper(), Task.observing("partial", PHASES_HIDDEN));

    assertThat(rules.rules()).hasSizeLessThanOrEqualTo(4);
    assertThat(costOf(paper(), rules)).isCloseTo(182.632901, within(1e-6));
  }

  @Test
  void thePapersOptimumHasExactRules() {
    assertThat(costOf(paper(), exactRules(paper(), Task.full("full"))))
        .isCloseTo(181.977443, within(1e-6));
  }

  @Test
  void findsTheThresholdBehindAPolicy() {
    Policy written = policy(null, on("slow"), on("fast", brokenFrom(3)));

    assertThat(rediscover(paper(), written).rules()).isEqualTo(written.rules());
  }

  @Test
  void rulesThatCostTheSameButRepairMoreAreNotExact() {
    Server crew = Server.groupOf("crew", 4, Coxian.exponential(5), new ServerCosts(0, 0, 0));
    Shop shop = new Shop(22, 0, 0.5, List.of(crew), new ShopCosts(0, 0, 0));
    Policy one = policy(null, new Policy.Rule("crew", Terms.term(1), null));

    assertThat(rediscover(shop, one).rules()).isEqualTo(one.rules());
  }

  @Test
  void aContractorsRulesSayNothingOfRepairsThatCannotBeDropped() {
    Shop shop = PolicyShops.withContractor();
    Policy rules = exactRules(shop, Task.full("full"));

    assertThat(rules.rules())
        .hasSizeBetween(2, 3)
        .allMatch(rule -> rule.server().equals("contractor"));
    assertThat(rules.source()).doesNotContain("busy", "phase");
    assertThat(costOf(shop, rules)).isCloseTo(solve(shop, Task.full("full")).cost(), within(1e-6));
  }

  @Test
  void findsTheThresholdsOfACallOut() {
    Shop shop = PolicyShops.withContractor();
    Expression status = Terms.status("contractor");
    Policy written =
        policy(
            null,
            on("contractor", brokenFrom(6)),
            on(
                "contractor",
                call(
                    Operator.AND,
                    brokenFrom(4),
                    call(Operator.NOT_EQUAL, status, ServerStatus.OFF))),
            on(
                "contractor",
                call(
                    Operator.AND, brokenFrom(2), call(Operator.EQUAL, status, ServerStatus.IDLE))));

    assertThat(rediscover(shop, written).rules()).isEqualTo(written.rules());
    assertThat(
            simpleRules(assessor(shop, new Task.Evaluate(written), rules -> 1e9))
                .text()
                .lines()
                .skip(1))
        .containsExactlyElementsOf(written.source().lines().skip(1).toList());
  }

  @Test
  void aFixedOrderIsOneLine() {
    Policy rules = exactRules(PolicyShops.pressesAndLathes(0), Task.full("full"));

    assertThat(rules.rules()).isEmpty();
    assertThat(rules.priorities()).containsExactly(new Policy.Priority("lathes", null));
  }

  @Test
  void findsTheExceptionToAnOrder() {
    Shop shop = PolicyShops.pressesAndLathes(3);
    Expression shortOfLathes = call(Operator.AT_LEAST, Terms.broken("lathes"), 3);
    Policy written =
        new Policy("best", null, List.of(), List.of(new Policy.Priority("lathes", shortOfLathes)));

    assertThat(rediscover(shop, written)).isEqualTo(written);
    assertThat(simpleRules(assessor(shop, new Task.Evaluate(written), rules -> 1e9)).text())
        .isEqualTo(written.source());
  }

  @Test
  void aShopWithoutAServerHasNoRules() {
    Shop shop = PolicyShops.pressesAndLathes(1).withServers(List.of());

    assertThat(describe(shop, Task.full("full")).rules())
        .isEqualTo(new Rules("policy full {\n}", true, 1100.0));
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
    TaskResult result =
        PolicyShops.result(
            new Shop(6, 1, 0.3, List.of(crew), new ShopCosts(100, 5, 0)), Task.full("full"));

    assertThat(result.policy().rules().exact()).isFalse();
    assertThat(result.policy().rules().cost()).isGreaterThan(result.cost().value());
    assertThat(result.policy().table().rows()).anyMatch(r -> r.on().toString().contains("stops"));
  }

  @Test
  void simpleRulesPricedOnAShortenedQueueCostWhatTheyDoInTheWholeShop() {
    Coxian erratic = Coxian.hyperexponential(List.of(10.0, 1.0), List.of(0.8, 0.2));
    Server crew = Server.groupOf("crew", 3, erratic, new ServerCosts(20, 1, 1));
    Shop shop = new Shop(400, 1, 0.01, List.of(crew), new ShopCosts(100, 5, 0));
    Map<String, Double> costs = new HashMap<>();
    simpleRules(
        assessor(
            shop,
            Task.full("best"),
            policy -> costs.computeIfAbsent(policy.source(), text -> costOf(shop, policy))));
    List<Double> distribution =
        PolicyShops.result(shop, Task.full("best")).measures().brokenDistribution();

    Rules rules = describe(shop, Task.full("best")).rules();

    assertThat(distribution.get(200)).isLessThan(1e-20);
    assertThat(rules.exact()).isFalse();
    assertThat(rules.cost()).isCloseTo(costs.get(rules.text()), within(1e-9 * rules.cost()));
  }

  @Test
  void poorThresholdsGiveWayToThePolicysCommonestDecisions() {
    Map<String, Double> costs = new HashMap<>();
    RuleAssessor assessor =
        assessor(
            paper(),
            Task.full("full"),
            policy -> costs.computeIfAbsent(policy.source(), text -> costOf(paper(), policy)));
    SolvedPolicy solved = assessor.policy;
    Cases cases = Cases.reachedBy(solved);
    Rules bothOn = new Rules(policy(null, on("slow"), on("fast")).source(), false, 215.771154);

    Rules rules = AbridgedRules.orElse(bothOn, "best", cases, assessor);

    assertThat(rules.cost()).isEqualTo(costs.get(rules.text())).isLessThan(1.01 * solved.cost());
    assertThat(AbridgedRules.orElse(rules, "best", cases, assessor)).isSameAs(rules);
  }

  @Test
  void aWrittenPolicyIsItsOwnRules() {
    Policy written = policy(null, on("slow"), on("slow", brokenFrom(3)));
    TaskResult result = PolicyShops.result(paper(), new Task.Evaluate(written));

    assertThat(result.policy().rules())
        .isEqualTo(new Rules(written.source(), true, result.cost().value()));
  }

  @Test
  void simpleRulesHaveNoCostOnceTheRunHasStopped() {
    List<Policy> asked = new ArrayList<>();
    Rules rules =
        simpleRules(
            assessor(
                paper(),
                Task.full("full"),
                policy -> {
                  asked.add(policy);
                  return null;
                }));

    assertThat(asked).hasSize(1);
    assertThat(rules.cost()).isNull();
    assertThat(rules.exact()).isFalse();
    assertThat(rules.text()).contains("fast on when broken >= ");
  }
}
