package org.mdp.solver.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.ShopSize;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** The solver here is a double, for which a shop needs one byte for each machine. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StudyRunnerTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(4).withMemoryLimit(100);

  @Test
  void keepsTheOrderOfTheStudyWhenALaterPointFinishesFirst() {
    Semaphore secondIsDone = new Semaphore(0);
    List<ModelResult> announced = new ArrayList<>();
    ModelResult result =
        run(
            study(1, 2),
            OPTIONS,
            point -> {
              announced.add(point);
              secondIsDone.release();
            },
            (input, options) -> {
              if (input.shop().machines() == 1) {
                secondIsDone.acquireUninterruptibly();
              }
              return solve(input, options);
            });
    assertThat(solved(announced.get(0))).containsExactly(2L);
    assertThat(solved(result)).containsExactly(1L, 2L);
  }

  @Test
  void reportsInvalidAndTooLargePointsAndKeepsTheOthers() {
    ModelResult result = run(study(5, -1, 101, 100, 7), OPTIONS, StudyRunnerTest::solve);
    assertThat(solved(result)).containsExactly(5L, 100L, 7L);
    assertThat(result.failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.INVALID, Failure.Kind.TOO_LARGE);
  }

  @Test
  void pointsThatRunTogetherFitTogether() {
    AtomicLong inUse = new AtomicLong();
    AtomicLong most = new AtomicLong();
    ModelResult result =
        run(
            study(60, 60, 20, 20, 90, 30, 30, 30, 30, 24, 24, 24, 24, 24),
            OPTIONS,
            (input, options) -> {
              most.accumulateAndGet(inUse.addAndGet(options.memoryLimit()), Math::max);
              LockSupport.parkNanos(5_000_000);
              inUse.addAndGet(-options.memoryLimit());
              return solve(input, options);
            });
    assertThat(result.results()).hasSize(14);
    assertThat(most.get()).isEqualTo(100);
  }

  @Test
  void aPointThatRunsOutOfItsShareGetsTheWholeHeap() {
    ModelResult result =
        run(
            study(1, 2, 3),
            OPTIONS,
            (input, options) -> {
              if (input.shop().machines() == 2 && options.threads() < 4) {
                throw new OutOfMemoryError();
              }
              return solve(input, options);
            });
    assertThat(solved(result)).containsExactly(1L, 2L, 3L);
  }

  @Test
  void cancellationKeepsTheFinishedPoints() {
    AtomicBoolean cancelled = new AtomicBoolean();
    ModelResult result =
        run(
            study(1, 2, 3, 4),
            OPTIONS.withThreads(1).withCancellation(cancelled::get),
            point -> cancelled.set(solved(point).contains(2L)),
            StudyRunnerTest::solve);
    assertThat(solved(result)).containsExactly(1L, 2L);
    assertThat(result.failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.CANCELLED, Failure.Kind.CANCELLED);
  }

  @Test
  void anInterruptCancels() {
    Thread caller = Thread.currentThread();
    ModelResult result =
        run(
            study(1, 2),
            OPTIONS.withThreads(1),
            (input, options) -> {
              caller.interrupt();
              while (!options.cancelled().getAsBoolean()) {
                LockSupport.parkNanos(1_000_000);
              }
              return solve(input, options);
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solved(result)).containsExactly(1L);
  }

  @Test
  void whatAWorkerThrowsReachesTheCaller() {
    Consumer<ModelResult> broken =
        point -> {
          throw new IllegalStateException("the listener failed");
        };
    assertThatThrownBy(() -> run(study(1, 2), OPTIONS, broken, StudyRunnerTest::solve))
        .hasMessage("the listener failed");
  }

  private static ModelResult run(
      Study study, SolveOptions options, BiFunction<SolverInput, SolveOptions, ModelResult> solve) {
    return run(study, options, point -> {}, solve);
  }

  private static ModelResult run(
      Study study,
      SolveOptions options,
      Consumer<ModelResult> each,
      BiFunction<SolverInput, SolveOptions, ModelResult> solve) {
    return new StudyRunner(
            study,
            options,
            each,
            solve,
            shop -> new ShopSize(BigInteger.ONE, BigInteger.valueOf(shop.machines())))
        .run();
  }

  private static List<Long> solved(ModelResult result) {
    return result.results().stream().map(each -> each.run().states()).toList();
  }

  private static Study study(int... machines) {
    return new Study(
        "M", List.of("n"), Arrays.stream(machines).mapToObj(StudyRunnerTest::point).toList());
  }

  private static Study.Point point(int machines) {
    Map<String, Double> parameters = Map.of("n", (double) machines);
    if (machines < 1) {
      return new Study.Invalid(parameters, "too few machines");
    }
    Server server = Server.single("a", Coxian.exponential(1), new ServerCosts(0, 0, 0));
    Shop shop = new Shop(machines, 0, 1, List.of(server), new ShopCosts(0, 0, 0));
    return new Study.Ready(
        new SolverInput("M", parameters, List.of("n"), shop, List.of(Task.full("t")), List.of()));
  }

  private static ModelResult solve(SolverInput input, SolveOptions options) {
    int machines = input.shop().machines();
    if (machines > options.memoryLimit()) {
      Failure failure = new Failure(Failure.Kind.TOO_LARGE, "t", input.parameters(), "too large");
      return new ModelResult("M", input.swept(), List.of(), List.of(failure), List.of());
    }
    TaskResult result =
        new TaskResult(
            "t",
            input.parameters(),
            null,
            Status.OPTIMAL,
            new Cost(0.0, 0, 0),
            new Run("double", machines, 0, 0, null),
            null,
            null,
            null,
            List.of(),
            List.of(),
            null);
    return new ModelResult("M", input.swept(), List.of(result), List.of(), List.of());
  }
}
