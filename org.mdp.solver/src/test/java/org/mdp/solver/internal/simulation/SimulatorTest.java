package org.mdp.solver.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.input.Operator.NOT_EQUAL;
import static org.mdp.solver.input.Operator.SUBTRACT;
import static org.mdp.solver.input.ServerStatus.BUSY;
import static org.mdp.solver.input.ServerStatus.OFF;
import static org.mdp.solver.internal.policy.PolicyShops.PHASES_HIDDEN;
import static org.mdp.solver.internal.policy.PolicyShops.paper;
import static org.mdp.solver.internal.policy.PolicyShops.solve;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.call;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.policy;
import static org.mdp.solver.internal.policy.Terms.seeing;
import static org.mdp.solver.internal.policy.Terms.status;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Simulation.Estimate;
import org.mdp.solver.result.TaskResult;

/** The simulation and the solver check one another. */
class SimulatorTest {
  private static final long EVENTS = 400_000;
  private static final Coxian ERRATIC =
      Coxian.hyperexponential(List.of(8.0, 0.5), List.of(0.8, 0.2));

  private static TaskResult result(Shop shop, Task task) {
    return Solver.solve(SolverInput.of("Shop", shop, task), PolicyShops.OPTIONS).results().get(0);
  }

  private static Simulation simulate(Shop shop, Task task, TaskResult computed, long seed) {
    return simulator(shop, task, computed).run(seed, () -> false, EVENTS);
  }

  private static Simulator simulator(Shop shop, Task task, TaskResult computed) {
    return new Simulator(solve(shop, task), computed.costs(), computed.measures(), null, List.of());
  }

  private static Simulation simulate(Shop shop, Task task) {
    return simulate(shop, task, result(shop, task), 1);
  }

  /** Gives the estimate of the cost. */
  private static Estimate assertAgrees(Shop shop, Task task) {
    List<Estimate> estimates = simulate(shop, task).estimates();
    assertThat(estimates).isNotEmpty().allMatch(Estimate::agrees);
    return estimates.get(0);
  }

  private static Shop shopOf(int machines, double failureRate, Server... servers) {
    return new Shop(machines, 2, failureRate, List.of(servers), new ShopCosts(200, 10, 5));
  }

  @Test
  void confirmsThePapersFiguresClosely() {
    Estimate full = assertAgrees(paper(), Task.full("full"));
    Estimate hidden = assertAgrees(paper(), Task.observing("partial", PHASES_HIDDEN));

    assertThat(full.mean()).isCloseTo(181.977443, within(full.halfWidth()));
    assertThat(hidden.mean()).isCloseTo(182.632901, within(hidden.halfWidth()));
    assertThat(full.halfWidth()).isLessThan(0.03 * full.mean());
  }

  @Test
  void noticesFiguresThatBelongToAnotherPolicy() {
    Task three = new Task.Evaluate(policy(null, on("slow"), on("fast", brokenFrom(3))));
    Task four = new Task.Evaluate(policy(null, on("slow"), on("fast", brokenFrom(4))));

    assertThat(simulate(paper(), three, result(paper(), four), 1).estimates())
        .filteredOn(estimate -> !estimate.agrees())
        .extracting(Estimate::measure)
        .contains("meanBroken", "fast.utilisation", "fast.activationRate");
  }

  @Property(tries = 25, seed = "8")
  void agreesWithTheSolverOnRandomShops(@ForAll long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    Task task = PolicyShops.task(random, shop);

    assertAgrees(shop, task);
  }

  @Test
  void aGroupRestartsRepairsByPhaseOrStopsThemAtRandom() {
    Shop shop = shopOf(6, 0.4, Server.groupOf("crew", 3, ERRATIC, new ServerCosts(30, 2, 3)));
    Policy.Rule shrinking = new Policy.Rule("crew", call(SUBTRACT, BROKEN, 1), null);
    Policy.Rule cutting = new Policy.Rule("crew", call(SUBTRACT, 9, BROKEN), null);

    assertAgrees(shop, Task.full("full"));
    assertAgrees(shop, new Task.Evaluate(policy(seeing(BROKEN), shrinking)));
    assertAgrees(shop, new Task.Evaluate(policy(seeing(BROKEN), cutting)));
  }

  @Test
  void aHiddenPhaseChangeIsAnEpochOnlyWhenAskedFor() {
    Policy.Rule[] rules = {on("slow"), on("fast", call(NOT_EQUAL, status("fast"), BUSY))};
    Observation everyEvent = new Observation("seen", PHASES_HIDDEN.values(), true);

    Estimate visible = assertAgrees(paper(), new Task.Evaluate(policy(PHASES_HIDDEN, rules)));
    Estimate every = assertAgrees(paper(), new Task.Evaluate(policy(everyEvent, rules)));

    assertThat(Math.abs(visible.mean() - every.mean()))
        .isGreaterThan(visible.halfWidth() + every.halfWidth());
  }

  @Test
  void weightsClosedClassesByTheirChanceFromTheStart() {
    Shop shop = PolicyShops.withTwoFutures();
    Task task = new Task.Evaluate(PolicyShops.twoFutures());

    assertThat(result(shop, task).measures().servers().get("b").onShare())
        .isCloseTo(1.5 / (1.5 + 3), within(1e-9));
    assertAgrees(shop, task);
  }

  @Test
  void whatNeverHappenedIsNotKnownToBeImpossible() {
    Server quick = Server.single("quick", Coxian.exponential(1e3), new ServerCosts(10, 1, 0));
    List<Estimate> estimates = simulate(shopOf(2, 1e-9, quick), Task.full("full")).estimates();

    assertThat(estimates).allMatch(Estimate::agrees);
    assertThat(estimates)
        .filteredOn(estimate -> estimate.measure().equals("meanMissing"))
        .singleElement()
        .matches(missing -> missing.mean() == 0 && missing.halfWidth() > 0);
  }

  @Test
  void waitsForALongQueueToBuildUp() {
    Server only = Server.single("only", Coxian.exponential(1), new ServerCosts(10, 1, 0));
    Estimate cost = assertAgrees(shopOf(500, 0.004, only), Task.full("full"));

    assertThat(cost.halfWidth()).isLessThan(0.03 * cost.mean());
  }

  @Test
  void estimatesNothingIfTheLongRunIsOutOfReach() {
    Server first = Server.single("first", Coxian.exponential(20), new ServerCosts(1, 0, 0));
    Server reserve = Server.single("reserve", Coxian.exponential(1), new ServerCosts(1, 0, 500));
    Policy keptOnceCalled =
        policy(
            null,
            on("first"),
            on("reserve", brokenFrom(6)),
            on("reserve", call(NOT_EQUAL, status("reserve"), OFF)));

    assertThat(simulate(shopOf(4, 0.1, first, reserve), new Task.Evaluate(keptOnceCalled)))
        .satisfies(simulation -> assertThat(simulation.estimates()).isEmpty());
  }

  @Test
  void theSeedDecidesTheOutcome() {
    Task task = Task.full("full");
    TaskResult computed = result(paper(), task);

    assertThat(simulate(paper(), task, computed, 7))
        .isEqualTo(simulate(paper(), task, computed, 7))
        .extracting(Simulation::estimates)
        .isNotEqualTo(simulate(paper(), task, computed, 8).estimates());
  }

  @Test
  void estimatesNothingOnceStopped() {
    TaskResult computed = result(paper(), Task.full("full"));
    Simulation stopped = simulator(paper(), Task.full("full"), computed).run(1, () -> true);

    assertThat(stopped.estimates()).isEmpty();
  }

  @Test
  void studentsQuantileErrsSlightlyOnTheSafeSide() {
    // Two-sided quantiles at 0.001 from the standard table of Student's t.
    assertThat(Intervals.student(30, 0.001)).isBetween(3.646, 3.646 * 1.01);
    assertThat(Intervals.student(120, 0.001)).isBetween(3.373, 3.373 * 1.01);
  }
}
