package org.mdp.solver.internal.policy.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.solver.internal.policy.PolicyShops.oneOf;
import static org.mdp.solver.internal.policy.Terms.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.mdp.solver.WideShops;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/** Compares the checks, on random expressions, with a visit to each of the solver's states. */
class PolicyCheckAgainstStatesTest {
  private static final Operator[] TOTAL = {
    Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.MIN, Operator.MAX, Operator.ABS
  };
  private static final Operator[] ARITHMETIC = {
    Operator.SUBTRACT, Operator.DIVIDE, Operator.POWER, Operator.SQRT,
    Operator.LN, Operator.EXP, Operator.ROUND, Operator.NEGATE
  };

  /** Any shop that reaches all its counts. */
  private static Shop shop(Random random) {
    Shop shop = PolicyShops.anyShop(random);
    List<MachineClass> classes =
        shop.classes().stream()
            .map(each -> each.withFailures(each.spareFailureRate(), null))
            .toList();
    return new Shop(classes, shop.servers(), shop.costs(), shop.down(), shop.units());
  }

  private static Expression number(Random random, Shop shop, int depth, Operator[] operators) {
    if (depth == 0 || random.nextInt(4) == 0) {
      Server server = shop.servers().get(random.nextInt(shop.servers().size()));
      String name = server.name();
      String machines = shop.classes().get(random.nextInt(shop.classes().size())).name();
      ShopValue count =
          oneOf(
              random,
              ShopValue.BROKEN,
              ShopValue.WORKING,
              ShopValue.SPARES_LEFT,
              ShopValue.WAITING);
      return oneOf(
          random,
          Terms.term(random.nextInt(4)),
          count,
          machines.isEmpty()
              ? count
              : oneOf(
                  random,
                  new Expression.ClassCount(machines, count),
                  new Expression.ServerWork(name, machines)),
          oneOf(
              random,
              Terms.busy(name),
              Terms.idle(name),
              Terms.off(name),
              new Expression.ServerValue(name, Expression.Attribute.STARTING)),
          server.group() ? ShopValue.BROKEN : Terms.phase(name));
    }
    Operator operator = oneOf(random, operators);
    Expression first = number(random, shop, depth - 1, operators);
    return operator.isUnary()
        ? call(operator, first)
        : call(operator, first, number(random, shop, depth - 1, operators));
  }

  private static Expression condition(Random random, Shop shop, int depth) {
    if (depth > 0 && random.nextBoolean()) {
      return call(
          oneOf(random, Operator.AND, Operator.OR),
          call(Operator.NOT, condition(random, shop, depth - 1)),
          condition(random, shop, depth - 1));
    } else if (random.nextInt(10) == 0) {
      return ShopValue.DOWN;
    }
    return call(
        oneOf(random, Operator.EQUAL, Operator.NOT_EQUAL, Operator.LESS, Operator.AT_LEAST),
        number(random, shop, 1, TOTAL),
        number(random, shop, 0, TOTAL));
  }

  private static void forEachState(Shop shop, Consumer<ShopState> visit) {
    Policy any = Terms.policy(null, Terms.on(shop.servers().get(0).name()));
    PolicyShops.solve(shop, new Task.Evaluate(any))
        .forEachState(false, (state, decision, reached, rate) -> visit.accept(state));
  }

  private static boolean isOn(Shop shop, Policy policy, Server server, ShopState state) {
    return server.switchOff() == SwitchOff.NEVER
        || (server.switchOff() == SwitchOff.AFTER_REPAIR
            && state.busy(shop.indexOf(server.name())) > 0)
        || StateFunctions.membersOn(shop, policy, server).applyAsInt(state) > 0;
  }

  private static void expectBothAnswers(boolean answer) {
    Statistics.collect(answer);
    Statistics.coverage(
        coverage -> coverage.check(true).percentage(share -> share > 10 && share < 90));
  }

  @Property(tries = 500, seed = "5")
  void findsAnAllOffStateExactlyWhereThereIsOne(@ForAll Random random) {
    Shop shop = shop(random);
    List<Policy.Rule> rules = new ArrayList<>();
    for (Server server : shop.servers()) {
      Expression count = server.group() ? number(random, shop, 2, TOTAL) : null;
      rules.add(new Policy.Rule(server.name(), count, condition(random, shop, 2)));
    }
    Policy policy = new Policy("ours", null, rules);
    boolean[] allOff = {false};

    forEachState(
        shop,
        state ->
            allOff[0] |=
                state.broken() == shop.population()
                    && shop.servers().stream()
                        .noneMatch(server -> isOn(shop, policy, server, state)));

    expectBothAnswers(allOff[0]);
    assertThat(PolicyCheck.problems(shop, policy)).hasSize(allOff[0] ? 1 : 0);
  }

  @Property(tries = 500, seed = "6")
  void findsAValueThatIsNotFiniteExactlyWhereThereIsOne(@ForAll Random random) {
    Shop shop = shop(random);
    Expression value = number(random, shop, 3, ARITHMETIC);
    List<ToDoubleFunction<ShopState>> parts = StateFunctions.all(shop, value.parts().toList());
    boolean[] finite = {true};

    forEachState(
        shop, state -> parts.forEach(p -> finite[0] &= Double.isFinite(p.applyAsDouble(state))));

    expectBothAnswers(finite[0]);
    assertThat(PolicyCheck.problems(shop, Terms.seeing(value))).hasSize(finite[0] ? 0 : 1);
  }

  @Property(tries = 600, seed = "7")
  void showsExactlyWhatIsTheSameThroughoutEachClass(@ForAll Random random) {
    Shop shop = shop(random);
    Observation observation = PolicyShops.observation(random, shop);
    Expression condition = condition(random, shop, 1);
    List<ToDoubleFunction<ShopState>> values = StateFunctions.all(shop, observation.values());
    ToDoubleFunction<ShopState> holds = StateFunctions.of(shop, condition);
    Map<List<Double>, Double> byClass = new HashMap<>();
    boolean[] determined = {true};

    forEachState(
        shop,
        state -> {
          List<Double> pattern = values.stream().map(value -> value.applyAsDouble(state)).toList();
          double now = holds.applyAsDouble(state);
          determined[0] &= byClass.computeIfAbsent(pattern, key -> now) == now;
        });

    expectBothAnswers(determined[0]);
    assertThat(new ShownValues(StateBox.all(shop), observation).shows(condition))
        .isEqualTo(determined[0]);
  }

  @Property(tries = 300, seed = "9")
  void findsAStandstillExactlyWhereOneCanBeReached(@ForAll Random random) {
    Shop any = WideShops.random(random, 1 + random.nextInt(2), 2, new WideShops.Most(4, 2, 2));
    Expression running = call(Operator.NOT, ShopValue.DOWN);
    List<MachineClass> classes =
        any.classes().stream().map(each -> each.withFailures(0, running)).toList();
    List<Server> servers =
        any.servers().stream()
            .map(server -> server.withSwitchOff(SwitchOff.ANYTIME).withSetup(null))
            .toList();
    Shop shop = new Shop(classes, servers, any.costs(), any.down(), any.units());
    int first = random.nextInt(5);
    Policy policy =
        Terms.policy(
            null,
            Terms.on("a", Terms.brokenFrom(first)),
            Terms.on("b", Terms.brokenFrom(first + random.nextInt(3) - 1)));

    boolean refused = !PolicyCheck.problems(shop, policy).isEmpty();

    expectBothAnswers(refused);
    Machinery machinery = new Machinery(shop);
    boolean[] stands = {false};
    forEachState(
        shop,
        state ->
            stands[0] |=
                machinery.needsServer(state)
                    && servers.stream()
                        .noneMatch(
                            server ->
                                isOn(shop, policy, server, state) && hasWork(shop, server, state)));
    assertThat(refused).isEqualTo(stands[0]);
  }

  private static boolean hasWork(Shop shop, Server server, ShopState state) {
    return IntStream.range(0, shop.classes().size())
        .anyMatch(
            each -> state.broken(each) > 0 && server.repairOf(shop.classes().get(each)) != null);
  }
}
