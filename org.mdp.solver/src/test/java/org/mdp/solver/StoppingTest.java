package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

class StoppingTest {
  private static final Shop PAPER = Shops.paper(4);

  @ParameterizedTest
  @CsvSource({
    "BEST, false, 181.977443",
    "VALUE_ITERATION, false, 181.977443",
    "HORDIJK_LOEVE, true, 182.632901"
  })
  void anIterationLimitGivesBoundsAndSaysSo(Method method, boolean observes, double optimum) {
    Task task = new Task.Solve("task", observes ? Shops.statuses(PAPER, true) : null, method);
    TaskResult result = Shops.solve(PAPER, task, SolveOptions.defaults().withIterationLimit(2));
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.run().iterations()).isEqualTo(2);
    assertThat(Shops.warnings(result)).contains("iterationLimit");
    assertThat(result.cost().value()).isBetween(optimum, result.cost().upperBound());
    assertThat(result.cost().lowerBound()).isLessThan(optimum + 1e-6);
  }

  @Test
  void aTimeLimitGivesBoundsAndSaysSo() {
    TaskResult result =
        Shops.solve(
            PAPER, Task.full("full"), SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1)));
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(Shops.warnings(result)).contains("timeLimit");
    Shops.assertHolds(result, 181.977443);
  }

  @Test
  void aCancellationAtAnyMomentLeavesTrueBoundsAndSkipsTheLaterTasks() {
    int polls = 1;
    for (ModelResult result = cancelledAfter(polls);
        result.results().get(0).status() != Status.OPTIMAL;
        result = cancelledAfter(++polls)) {
      TaskResult stopped = result.results().get(0);
      assertThat(stopped.status()).isEqualTo(Status.BOUNDED);
      assertThat(Shops.warnings(stopped)).contains("cancelled");
      assertThat(stopped.cost().lowerBound()).isLessThan(182.632902);
      assertThat(stopped.cost().upperBound()).isFinite().isGreaterThan(182.632900);
      assertThat(result.failures())
          .extracting(Failure::kind)
          .containsExactly(Failure.Kind.CANCELLED);
    }
    assertThat(polls).isGreaterThan(13);
  }

  private static ModelResult cancelledAfter(int polls) {
    AtomicInteger asked = new AtomicInteger();
    SolverInput input =
        SolverInput.of(
            "Paper",
            PAPER,
            Task.observing("partial", Shops.statuses(PAPER, false)),
            Task.full("full"));
    return Solver.solve(
        input, SolveOptions.defaults().withCancellation(() -> asked.incrementAndGet() > polls));
  }

  @Test
  void aToleranceBeyondDoublesEndsAtTheRoundingError() {
    TaskResult result =
        Shops.solve(PAPER, Task.full("full"), SolveOptions.defaults().withTolerance(1e-30));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost().gap()).isBetween(1e-17, 1e-10);
  }

  @Test
  void aLooseToleranceStillGivesThePolicysOwnCost() {
    TaskResult result =
        Shops.solve(PAPER, Task.full("full"), SolveOptions.defaults().withTolerance(0.5));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Shops.assertHolds(result, 181.977443);
    assertThat(result.cost().value()).isCloseTo(result.costs().total(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"BEST, false", "BEST, true", "VALUE_ITERATION, false", "HORDIJK_LOEVE, true"})
  void everyMethodGivesAResultWheneverItIsCancelled(Method method, boolean observes) {
    Shop shop = Shops.random(new Random(1), 3, 2, 2);
    Task task = new Task.Solve("task", observes ? Shops.queue(false) : null, method);
    double cost = Shops.solve(shop, task).cost().value();
    for (int polls = 1; polls < 100; polls += 1 + polls / 10) {
      AtomicInteger left = new AtomicInteger(polls);
      SolveOptions options =
          SolveOptions.defaults().withCancellation(() -> left.decrementAndGet() < 0);
      assertThat(Shops.solve(shop, task, options).cost().lowerBound()).isLessThan(cost + 1e-6);
    }
  }
}
