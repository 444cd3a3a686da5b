package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.WideShops.number;
import static org.mdp.solver.input.Expression.call;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** What the wider shop must say beside its cost, and its corners. */
class WideShopTest {
  private static final ServerCosts FREE = new ServerCosts(0, 0, 0);
  private static final Coxian LONG_TAIL = new Coxian(List.of(4.0, 0.2), List.of(0.1));

  private static final Server PRESS_FITTER =
      Server.single("fitter", Coxian.exponential(2), new ServerCosts(10, 1, 7))
          .withRepairs(List.of(new Repair("presses", ServiceTime.of(Coxian.exponential(2)))));
  private static final Expression UP = call(Operator.NOT, ShopValue.DOWN);

  private static Shop line(Server server, double lostProduction) {
    return new Shop(6, 1, 0.1, List.of(server), new ShopCosts(lostProduction, 0, 0));
  }

  private static Shop classes(List<Server> servers, MachineClass... classes) {
    return new Shop(List.of(classes), servers, new ShopCosts(100, 5, 0), null, Units.NONE);
  }

  @Test
  void droppedRepairsAreNamedUnlessTheModelAllowsThem() {
    Server crew = Server.groupOf("crew", 2, LONG_TAIL, new ServerCosts(0, 5, 40));
    TaskResult unstated = Shops.full(line(crew, 300));
    TaskResult allowed = Shops.full(line(crew.withSwitchOff(SwitchOff.ANYTIME), 300));
    TaskResult finished = Shops.full(line(crew.withSwitchOff(SwitchOff.AFTER_REPAIR), 300));

    assertThat(Shops.warnings(unstated)).containsExactly("abandonsRepairs");
    assertThat(Shops.warnings(allowed)).isEmpty();
    assertThat(allowed.cost()).isEqualTo(unstated.cost());
    assertThat(allowed.figure("crew.abandonRate")).isPositive();
    assertThat(finished.figure("crew.abandonRate")).isZero();
    assertThat(finished.cost().lowerBound()).isGreaterThan(allowed.cost().upperBound());
    assertThat(Shops.warnings(Shops.full(Shops.paper(4)))).isEmpty();
  }

  @Test
  void aPolicyThatNeglectsTheLineSaysWhy() {
    Server fitter = Server.single("fitter", Coxian.exponential(0.5), new ServerCosts(40, 0, 0));

    assertThat(Shops.warnings(Shops.full(line(fitter, 0)))).containsExactly("freeDowntime");
    assertThat(Shops.warnings(Shops.full(line(fitter, 1))))
        .containsExactly("repairsOnlyAtStandstill");
    assertThat(Shops.warnings(Shops.full(line(fitter, 300)))).isEmpty();
  }

  @Test
  void onlyAnExtraCostThatCanRiseWithFailuresIsAPriceOnThem() {
    Server fitter = Server.single("fitter", Coxian.exponential(0.5), new ServerCosts(40, 0, 0));
    Function<Extra, List<String>> warnings =
        extra ->
            Shops.warnings(
                Shops.full(
                    new Shop(6, 1, 0.1, List.of(fitter), new ShopCosts(0, 0, 0, List.of(extra)))));
    Expression threeBroken = call(Operator.EQUAL, ShopValue.BROKEN, number(3));

    assertThat(warnings.apply(new Extra(ShopValue.WORKING, null))).contains("freeDowntime");
    assertThat(warnings.apply(new Extra(number(0), ShopValue.DOWN))).contains("freeDowntime");
    assertThat(warnings.apply(new Extra(ShopValue.WAITING, null))).doesNotContain("freeDowntime");
    assertThat(warnings.apply(new Extra(number(9), threeBroken))).doesNotContain("freeDowntime");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void ofEquallyCheapPoliciesTheOneThatRepairsIsReturned(Method method) {
    Shop shop =
        new Shop(
            22,
            0,
            0.5,
            List.of(Server.groupOf("crew", 4, Coxian.exponential(5), FREE)),
            new ShopCosts(0, 0, 0));

    assertThat(Shops.solve(shop, new Task.Solve("full", null, method)).figure("availability"))
        .isCloseTo(0.9045, within(5e-5));
  }

  @Test
  void aStoppedRunsUpperBoundHoldsWhereTheShelfCostsMost() {
    Extra shelf = new Extra(call(Operator.MULTIPLY, number(1_000), ShopValue.SPARES_LEFT), null);
    Server staff =
        Server.single("staff", Coxian.erlang(2, 20), FREE).withSwitchOff(SwitchOff.NEVER);
    Shop shop = new Shop(2, 5, 0.1, List.of(staff), new ShopCosts(1, 0, 0, List.of(shelf)));

    TaskResult stopped =
        Shops.solve(shop, Task.full("full"), SolveOptions.defaults().withIterationLimit(1));

    Shops.assertHolds(stopped, new PlainShop(shop, null).bruteForce());
  }

  @Test
  void aNegativeExtraCostIsRefused() {
    Extra rebate = new Extra(call(Operator.SUBTRACT, number(3), ShopValue.BROKEN), null);
    Shop shop = new Shop(5, 0, 0.1, List.of(), new ShopCosts(0, 0, 0, List.of(rebate)));

    assertThat(Solver.solve(SolverInput.of("Test", shop, Task.full("full"))).failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.INVALID);
  }

  @Test
  void onlyLayoutsThatCanOccurAreListed() {
    Shop shop =
        new Shop(
            3,
            0,
            0.1,
            List.of(Server.groupOf("crew", 200, Coxian.erlang(3, 6), new ServerCosts(5, 1, 1))),
            new ShopCosts(50, 0, 0));

    TaskResult result =
        Shops.solve(shop, Task.full("full"), SolveOptions.defaults().withMemoryLimit(64 << 20));

    assertThat(result.run().states()).isEqualTo(3_995);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void twoIdenticalClassesCostWhatOneOfTheirSizeDoes() {
    List<Server> servers = Shops.paper(0).servers();
    double one = Shops.full(classes(servers, MachineClass.of("", 7, 0, 0.3))).cost().value();

    TaskResult two =
        Shops.full(
            classes(
                servers, MachineClass.of("left", 3, 0, 0.3), MachineClass.of("right", 4, 0, 0.3)));

    assertThat(two.cost().value()).isCloseTo(one, within(2e-6 * one));
    assertThat(two.fixedOrder().cost()).isEqualTo(two.cost().value());
  }

  @Test
  void theDearerClassComesFirstWhereNothingElseDiffers() {
    Server staff = Server.single("staff", Coxian.erlang(2, 4), FREE).withSwitchOff(SwitchOff.NEVER);
    Shop shop =
        classes(
            List.of(staff),
            MachineClass.of("lathes", 3, 0, 0.3),
            MachineClass.of("presses", 3, 0, 0.3).withCosts(900.0, null));

    TaskResult best = Shops.full(shop);

    assertThat(best.fixedOrder())
        .isEqualTo(new FixedOrder(List.of("presses", "lathes"), best.cost().value(), true));
  }

  @Test
  void theBestFixedOrderIsPricedWhereTheOrderShouldChange() {
    Server staff =
        Server.single("staff", Coxian.exponential(2), FREE).withSwitchOff(SwitchOff.NEVER);
    Shop shop =
        classes(
            List.of(staff),
            MachineClass.of("lathes", 2, 3, 0.4),
            MachineClass.of("presses", 2, 3, 0.4).withCosts(130.0, null));
    PlainShop plain = new PlainShop(shop, null);
    double fixed =
        Stream.of(List.of(0, 1), List.of(1, 0))
            .mapToDouble(order -> plain.cost(state -> Decision.of(List.of(1), order)))
            .min()
            .orElseThrow();

    TaskResult best = Shops.full(shop);

    assertThat(best.fixedOrder().proved()).isTrue();
    assertThat(best.fixedOrder().cost()).isCloseTo(fixed, within(1e-6 * fixed));
    assertThat(best.cost().upperBound()).isLessThan(fixed);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aShopThatRunsDownEndsWithItsServersOff(Method method) {
    Shop shop =
        classes(
            List.of(PRESS_FITTER),
            MachineClass.of("presses", 2, 1, 0.3).withFailures(0, UP),
            MachineClass.of("seals", 1, 1, 0.05));

    TaskResult result = Shops.solve(shop, new Task.Solve("full", null, method));

    // Both seals are broken for good, and one of them is missing from the line.
    assertThat(result.cost().value()).isCloseTo(100 + 2 * 5, within(1e-4));
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.LOCAL);
  }

  @ParameterizedTest
  @EnumSource(names = {"BEST", "VALUE_ITERATION"})
  void aShopThatCanRunDownAtSeveralCostsIsNotCalledOptimal(Method method) {
    Shop shop =
        classes(
            List.of(PRESS_FITTER),
            MachineClass.of("presses", 1, 0, 0.3).withFailures(0, UP),
            MachineClass.of("seals", 1, 0, 0.1).withFailures(0, UP),
            MachineClass.of("belts", 1, 0, 0.3).withFailures(0, UP).withCosts(500.0, null));

    TaskResult result =
        Shops.solve(
            shop,
            new Task.Solve("full", null, method),
            SolveOptions.defaults().withIterationLimit(500));

    // The line stops for good at the first seal or belt, and three times in four it is a belt.
    double exact = 0.25 * 100 + 0.75 * 500 + 5;
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.cost().value()).isCloseTo(exact, within(1e-6 * exact));
    Shops.assertHolds(result, exact);
  }

  @Test
  void machinesThatStayBrokenForGoodLeaveTheLineWithoutAMeanWait() {
    Server staff =
        Server.single("staff", Coxian.exponential(2), FREE)
            .withRepairs(List.of(new Repair("presses", ServiceTime.of(Coxian.exponential(2)))));

    TaskResult result =
        Shops.full(
            classes(
                List.of(staff),
                MachineClass.of("presses", 1, 0, 0.3),
                MachineClass.of("seals", 1, 0, 0.05)));

    assertThat(result.figure("meanWait")).isNull();
    assertThat(result.figure("meanTimeToReturn")).isNull();
    assertThat(result.figure("presses.meanTimeToReturn")).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void manyClassesAreSolvedByIterationAsByTheirLumpedTotal() {
    List<Server> servers = Shops.paper(0).servers().subList(0, 1);
    double one = Shops.full(classes(servers, MachineClass.of("", 24, 0, 0.06))).cost().value();

    TaskResult three =
        Shops.full(
            classes(
                servers,
                MachineClass.of("x", 8, 0, 0.06),
                MachineClass.of("y", 8, 0, 0.06),
                MachineClass.of("z", 8, 0, 0.06)));

    assertThat(three.status()).isEqualTo(Status.OPTIMAL);
    assertThat(three.cost().value()).isCloseTo(one, within(2e-6 * one));
  }
}
