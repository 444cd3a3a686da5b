package org.mdp.solver.internal.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.input.Operator.NOT_EQUAL;
import static org.mdp.solver.input.Operator.SUBTRACT;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.call;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.policy;
import static org.mdp.solver.internal.policy.Terms.seeing;
import static org.mdp.solver.internal.policy.Terms.status;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.solver.Solver;
import org.mdp.solver.WideShops;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.fit.StandIns;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Simulation.Estimate;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** The simulation of classes, set-ups, risk measures and true times. */
class WideSimulationTest {
  private static final long EVENTS = 120_000;
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withIterationLimit(20);
  private static final ServerCosts COSTS = new ServerCosts(30, 2, 3);
  private static final ShopCosts PRICES = new ShopCosts(200, 10, 5);

  private static Simulation simulate(
      Shop shop, Task task, @Nullable Double horizon, FittedTime... fits) {
    TaskResult result =
        Solver.solve(SolverInput.of("Shop", shop, task).withHorizon(horizon), OPTIONS)
            .results()
            .get(0);
    return new Simulator(
            Policies.solve(shop, task, OPTIONS),
            requireNonNull(result.costs()),
            requireNonNull(result.measures()),
            result.horizon(),
            List.of(fits))
        .run(1, () -> false, EVENTS);
  }

  private static void assertAgrees(Simulation simulation, String... measures) {
    assertThat(simulation.estimates()).filteredOn(each -> !each.agrees()).isEmpty();
    assertThat(simulation.estimates()).extracting(Estimate::measure).contains(measures);
  }

  private static Estimate named(List<Estimate> estimates, String measure) {
    return estimates.stream()
        .filter(each -> each.measure().equals(measure))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> notes(Simulation simulation) {
    return simulation.notes().stream().map(Warning::code).toList();
  }

  private static Server repairer(ServiceTime time, SwitchOff switchOff) {
    return Server.single("repairer", time.coxian(), COSTS)
        .withRepairs(List.of(new Repair(null, time)))
        .withSwitchOff(switchOff);
  }

  private static ServiceTime constant(double value, int phases) {
    return StandIns.of(new NamedTime(NamedTime.Kind.CONSTANT, List.of(value)), phases);
  }

  static IntStream seeds() {
    return IntStream.range(0, 18);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheSolverOnRandomShops(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Shop shop =
        WideShops.random(random, 1 + seed % 3, 1 + random.nextInt(2), new WideShops.Most(3, 2, 2));
    Task task =
        seed % 2 == 0
            ? Task.full("full")
            : Task.observing("seen", WideShops.observation(random, shop));

    assertAgrees(simulate(shop, task, 4.0), "cost", "downShare", "horizon.cost");
  }

  @ParameterizedTest
  @EnumSource(names = {"ANYTIME", "AFTER_REPAIR"})
  void aGroupThatShrinksLosesItsStartingMembersFirst(SwitchOff switchOff) {
    Server crew =
        Server.groupOf("crew", 3, Coxian.erlang(2, 3), COSTS)
            .withSetup(ServiceTime.of(Coxian.erlang(2, 4)))
            .withSwitchOff(switchOff);
    Shop shop = new Shop(4, 1, 0.4, List.of(crew), PRICES);
    Policy.Rule cutting = new Policy.Rule("crew", call(SUBTRACT, 6, BROKEN), null);
    Policy.Rule following = new Policy.Rule("crew", BROKEN, null);

    for (Policy.Rule rule : List.of(cutting, following)) {
      assertAgrees(
          simulate(shop, new Task.Evaluate(policy(seeing(BROKEN), rule)), 3.0),
          "crew.activationRate",
          "meanWait",
          "meanTimeToDown");
    }
  }

  @Test
  void aShopWithoutAServerRunsDown() {
    assertAgrees(
        simulate(new Shop(3, 2, 0.5, List.of(), PRICES), Task.full("full"), 2.0),
        "cost",
        "meanTimeToDown",
        "horizon.reliability",
        "horizon.downtime");
  }

  @Test
  void saysWhatIsTooLongToSimulate() {
    Server quick = repairer(ServiceTime.of(Coxian.exponential(1e3)), SwitchOff.NEVER);
    Simulation simulation =
        simulate(new Shop(2, 3, 1, List.of(quick), PRICES), Task.full("full"), 1e6);

    assertAgrees(simulation, "cost");
    assertThat(notes(simulation)).containsExactly("timeToDownNotSimulated", "horizonNotSimulated");
  }

  @Test
  void aConstantRepairGivesTakacssAvailability() {
    // Ten machines that run for 300 minutes, and repairs of 30: 0.821003 by Takács's formula.
    Shop shop =
        new Shop(10, 0, 1 / 300.0, List.of(repairer(constant(30, 2), SwitchOff.NEVER)), PRICES);
    Simulation simulation = simulate(shop, Task.full("full"), null);
    Estimate availability =
        named(requireNonNull(simulation.trueTimes()).estimates(), "availability");

    assertAgrees(simulation, "availability");
    assertThat(availability.mean()).isCloseTo(0.821003, within(availability.halfWidth()));
    assertThat(availability.agrees()).isFalse();
  }

  @Test
  void drawsFromTheLogItself() {
    FittedTime fit = Fitting.ofTimes("repairer", new double[] {30, 30, 30}, 1);
    Server server = repairer(ServiceTime.of(fit.time()), SwitchOff.NEVER);
    Shop shop = new Shop(10, 0, 1 / 300.0, List.of(server), PRICES);
    Simulation.TrueTimes run =
        requireNonNull(simulate(shop, Task.full("full"), null, fit).trueTimes());
    Estimate availability = named(run.estimates(), "availability");

    assertThat(run.times()).containsExactly("repairer");
    assertThat(availability.mean()).isCloseTo(0.821003, within(availability.halfWidth()));
  }

  @Test
  void aPolicyThatActsOnPhasesCannotRunOnTrueTimes() {
    ServiceTime erratic = StandIns.of(new NamedTime(NamedTime.Kind.GAMMA, List.of(1.0, 3.0)), 2);
    Shop shop = new Shop(3, 1, 0.2, List.of(repairer(erratic, SwitchOff.ANYTIME)), PRICES);
    Policy.Rule[] restarting = {
      on("repairer", call(NOT_EQUAL, status("repairer"), ServerStatus.BUSY)),
      on("repairer", brokenFrom(4))
    };

    for (Task task : List.of(Task.full("full"), new Task.Evaluate(policy(null, restarting)))) {
      Simulation simulation = simulate(shop, task, null);
      assertThat(simulation.trueTimes()).isNull();
      assertThat(notes(simulation)).contains("policyNeedsPhases");
    }
    assertThat(simulate(shop, new Task.Evaluate(policy(null, on("repairer"))), null).trueTimes())
        .isNotNull();
  }
}
