package org.mdp.solver.internal.policy.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.input.Expression.ShopValue.SPARES_LEFT;
import static org.mdp.solver.input.Expression.ShopValue.WORKING;
import static org.mdp.solver.input.Operator.ADD;
import static org.mdp.solver.input.Operator.AND;
import static org.mdp.solver.input.Operator.AT_LEAST;
import static org.mdp.solver.input.Operator.DIVIDE;
import static org.mdp.solver.input.Operator.EQUAL;
import static org.mdp.solver.input.Operator.LESS;
import static org.mdp.solver.input.Operator.LN;
import static org.mdp.solver.input.Operator.MIN;
import static org.mdp.solver.input.Operator.NOT_EQUAL;
import static org.mdp.solver.input.Operator.SUBTRACT;
import static org.mdp.solver.input.ServerStatus.BUSY;
import static org.mdp.solver.input.ServerStatus.IDLE;
import static org.mdp.solver.input.ServerStatus.OFF;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.busy;
import static org.mdp.solver.internal.policy.Terms.call;
import static org.mdp.solver.internal.policy.Terms.idle;
import static org.mdp.solver.internal.policy.Terms.off;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.phase;
import static org.mdp.solver.internal.policy.Terms.policy;
import static org.mdp.solver.internal.policy.Terms.seeing;
import static org.mdp.solver.internal.policy.Terms.status;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.policy.check.PolicyProblem.Kind;

class PolicyCheckTest {
  private static final ServerCosts COSTS = new ServerCosts(1, 1, 0);
  private static final Shop SHOP = shop(8);

  private static Shop shop(int machines) {
    return new Shop(
        machines,
        4,
        0.3,
        List.of(
            Server.single("slow", Coxian.erlang(4, 8), COSTS),
            Server.single("fast", Coxian.erlang(7, 25), COSTS),
            Server.groupOf("crew", 990, Coxian.erlang(2, 1), COSTS)),
        new ShopCosts(200, 10, 0));
  }

  private static PolicyProblem onlyProblem(Shop shop, Policy policy) {
    List<PolicyProblem> problems = PolicyCheck.problems(shop, policy);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  private static List<Expression> hidden(Shop shop, Observation seen, Expression condition) {
    return PolicyCheck.problems(shop, policy(seen, on("slow"), on("fast", condition))).stream()
        .map(PolicyProblem::culprit)
        .toList();
  }

  @Test
  void namesTheStateInWhichEveryServerIsOff() {
    PolicyProblem problem =
        onlyProblem(SHOP, policy(null, on("slow", call(NOT_EQUAL, phase("fast"), 3))));

    assertThat(problem.kind()).isEqualTo(Kind.ALL_OFF);
    assertThat(problem.message())
        .contains("broken = 12, slow.status = off, fast.status = busy, fast.phase = 3")
        .contains("'fast on when broken >= 12'");
  }

  @Test
  void aCountBelowOneSwitchesNobodyOn() {
    Policy.Rule few = new Policy.Rule("crew", call(DIVIDE, BROKEN, 13), null);
    Policy.Rule one = new Policy.Rule("crew", call(DIVIDE, BROKEN, 12), null);

    assertThat(onlyProblem(SHOP, policy(null, few)).kind()).isEqualTo(Kind.ALL_OFF);
    assertThat(onlyProblem(SHOP, policy(null)).kind()).isEqualTo(Kind.ALL_OFF);
    assertThat(PolicyCheck.problems(SHOP, policy(null, one))).isEmpty();
  }

  @Test
  void ignoresStatesThatNoDecisionSees() {
    Policy unlessIdle = policy(null, on("slow", call(NOT_EQUAL, status("slow"), IDLE)));
    Shop twoServers = new Shop(8, 4, 0.3, SHOP.servers().subList(0, 2), SHOP.costs());

    assertThat(PolicyCheck.problems(twoServers, unlessIdle)).isEmpty();
    assertThat(onlyProblem(SHOP, unlessIdle).message()).contains("slow.status = idle");
  }

  @Test
  void namesTheHiddenValueAndItsRule() {
    Expression late = call(AND, brokenFrom(2), call(AT_LEAST, phase("fast"), 4));
    PolicyProblem problem =
        onlyProblem(SHOP, policy(seeing(BROKEN, status("fast")), on("slow"), on("fast", late)));

    assertThat(problem.kind()).isEqualTo(Kind.HIDDEN_VALUE);
    assertThat(problem.position()).isEqualTo(1);
    assertThat(problem.culprit()).isEqualTo(phase("fast"));
    assertThat(problem.message()).contains("reads 'fast.phase'", "only broken, fast.status");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10_000_000})
  void judgesWhatIsSeenByMeaning(int machines) {
    Shop shop = shop(machines);
    Observation capped = seeing(call(MIN, BROKEN, 5));

    assertThat(hidden(shop, seeing(BROKEN), call(LESS, WORKING, 7))).isEmpty();
    assertThat(hidden(shop, seeing(brokenFrom(3)), call(LESS, BROKEN, 3))).isEmpty();
    assertThat(hidden(shop, seeing(brokenFrom(3)), brokenFrom(4))).containsExactly(BROKEN);
    assertThat(hidden(shop, capped, brokenFrom(5))).isEmpty();
    assertThat(hidden(shop, capped, call(EQUAL, SPARES_LEFT, 1))).isEmpty();
    assertThat(hidden(shop, capped, brokenFrom(6))).containsExactly(BROKEN);
    assertThat(hidden(shop, seeing(WORKING), brokenFrom(5))).isEmpty();
    assertThat(hidden(shop, seeing(WORKING), brokenFrom(4))).containsExactly(BROKEN);
    assertThat(hidden(shop, seeing(phase("fast")), call(EQUAL, status("fast"), BUSY))).isEmpty();
    assertThat(hidden(shop, seeing(phase("fast")), call(EQUAL, status("fast"), OFF)))
        .containsExactly(status("fast"));
    assertThat(hidden(shop, seeing(busy("crew"), off("crew")), call(LESS, idle("crew"), 3)))
        .isEmpty();
    assertThat(hidden(shop, seeing(busy("crew")), call(LESS, idle("crew"), 3)))
        .containsExactly(idle("crew"));
    assertThat(hidden(shop, seeing(), call(LESS, busy("slow"), BROKEN)))
        .containsExactly(busy("slow"), BROKEN);
  }

  @Test
  void namesTheOperationAndStateWithoutAFiniteValue() {
    Expression ratio = call(DIVIDE, 1, call(SUBTRACT, BROKEN, 7_654_321));
    PolicyProblem problem =
        onlyProblem(shop(10_000_000), policy(null, on("slow"), on("fast", call(LESS, ratio, 2))));

    assertThat(problem.kind()).isEqualTo(Kind.NOT_FINITE);
    assertThat(problem.culprit()).isEqualTo(ratio);
    assertThat(problem.message()).contains("when broken = 7654321");
  }

  @Test
  void aConditionCanGuardADivision() {
    Expression ratio = call(DIVIDE, 6, BROKEN);
    Policy guarded =
        policy(
            seeing(BROKEN),
            on("slow", call(AND, brokenFrom(1), call(LESS, ratio, 2))),
            new Policy.Rule("crew", ratio, brokenFrom(1)));

    assertThat(PolicyCheck.problems(SHOP, guarded)).isEmpty();
  }

  @Test
  void refusesWhatItCannotProveFinite() {
    Expression one = call(ADD, call(SUBTRACT, BROKEN, BROKEN), 1);

    assertThat(PolicyCheck.problems(SHOP, seeing(call(LN, one)))).isEmpty();
    assertThat(PolicyCheck.problems(shop(10_000_000), seeing(call(LN, one))))
        .singleElement()
        .matches(problem -> problem.message().contains("too intricate"));
  }

  @Test
  void checksObservedValues() {
    Observation seen = seeing(call(LN, call(ADD, BROKEN, 1)), call(LN, phase("slow")));

    assertThat(PolicyCheck.problems(SHOP, seen))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.position()).isEqualTo(1);
              assertThat(problem.message()).contains("'ln(slow.phase)'", "slow.phase = 0");
            });
  }

  @Test
  void checksTheLargestShopThatCanBeWritten() {
    List<Server> servers = new ArrayList<>();
    List<Policy.Rule> rules = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      servers.add(Server.single("s" + i, Coxian.erlang(200, 1), COSTS));
      rules.add(on("s" + i, call(NOT_EQUAL, phase("s" + i), 100 + i)));
    }
    Shop shop = new Shop(10_000_000, 10_000_000, 1, servers, SHOP.costs());

    assertThat(onlyProblem(shop, new Policy("ours", null, rules)).message())
        .contains("s0.phase = 100", "s63.phase = 163");
  }

  private static Shop twoClasses(int machines, Expression failsWhen) {
    Server turner =
        SHOP.servers()
            .get(1)
            .withRepairs(List.of(new Repair("lathes", ServiceTime.of(Coxian.exponential(30)))));
    return new Shop(
        List.of(
            MachineClass.of("presses", machines, 0, 1).withFailures(0, failsWhen),
            MachineClass.of("lathes", machines, 0, 1).withFailures(0, failsWhen)),
        List.of(SHOP.servers().get(0), turner),
        SHOP.costs(),
        call(LESS, WORKING, 2 * machines - 1),
        Units.NONE);
  }

  @Test
  void aLineThatStopsFailingNeedsAServerThereAndNowhereBeyond() {
    Shop shop = twoClasses(1_000_000, call(Operator.NOT, ShopValue.DOWN));

    assertThat(
            PolicyCheck.problems(shop, policy(null, on("slow", call(Operator.EQUAL, BROKEN, 2)))))
        .isEmpty();
    assertThat(onlyProblem(shop, policy(null, on("slow", brokenFrom(3)))).kind())
        .isEqualTo(Kind.ALL_OFF);
    assertThat(onlyProblem(shop, policy(null, on("fast"))).message())
        .contains("presses.broken = 2, lathes.broken = 0", "'slow on when down'");
  }

  @Test
  void staffOnThePayrollAndShopsWithoutServersNeedNoRule() {
    assertThat(PolicyCheck.problems(PolicyShops.withContractor(), policy(null))).isEmpty();
    assertThat(PolicyCheck.problems(SHOP.withServers(List.of()), policy(null))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 10_000_000})
  void theCountsShowWhatFollowsFromThem(int machines) {
    Shop shop = twoClasses(machines, null);
    Expression presses = Terms.broken("presses");
    Expression lathes = Terms.broken("lathes");
    Expression anyWaits = call(AT_LEAST, ShopValue.WAITING, 1);

    assertThat(hidden(shop, seeing(presses, lathes), call(AND, ShopValue.DOWN, brokenFrom(7))))
        .isEmpty();
    assertThat(hidden(shop, seeing(BROKEN, presses), call(LESS, lathes, 3))).isEmpty();
    assertThat(hidden(shop, seeing(ShopValue.DOWN), brokenFrom(2))).isEmpty();
    assertThat(hidden(shop, seeing(presses), ShopValue.DOWN)).containsExactly(ShopValue.DOWN);
    assertThat(hidden(shop, seeing(presses), call(LESS, lathes, 3))).containsExactly(lathes);
    assertThat(hidden(shop, seeing(BROKEN, status("slow"), status("fast")), anyWaits)).isEmpty();
    assertThat(hidden(shop, seeing(BROKEN, status("slow")), anyWaits))
        .containsExactly(ShopValue.WAITING);
  }

  @Test
  void aStatusHidesTheClassInRepairFromAFirstRule() {
    Expression work = new Expression.ServerWork("slow", "lathes");
    Policy policy =
        new Policy(
            "ours",
            seeing(status("slow")),
            List.of(on("slow")),
            List.of(new Policy.Priority("lathes", call(AT_LEAST, work, 1))));

    PolicyProblem problem = onlyProblem(twoClasses(5, null), policy);

    assertThat(problem.kind()).isEqualTo(Kind.HIDDEN_VALUE);
    assertThat(problem.position()).isEqualTo(1);
    assertThat(problem.culprit()).isEqualTo(work);
  }
}
