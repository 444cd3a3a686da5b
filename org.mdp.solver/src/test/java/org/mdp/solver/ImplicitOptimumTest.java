package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.internal.policy.Terms.on;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** A model that only evaluates is compared with an optimum that no task of its own asks for. */
class ImplicitOptimumTest {
  private static final double BOTH_ON = 215.771154;
  private static final double OPTIMUM = 181.977443;

  /** The run polls for a cancellation all along, which lets a test act at a chosen moment. */
  private static TaskResult evaluate(SolveOptions options, IntConsumer atPoll) {
    AtomicInteger polls = new AtomicInteger();
    TaskResult result =
        Shops.solve(
            Shops.paper(4),
            new Task.Evaluate(Terms.policy(null, on("slow"), on("fast"))),
            options
                .withThreads(1)
                .withCancellation(
                    () -> {
                      atPoll.accept(polls.incrementAndGet());
                      return false;
                    }));
    assertThat(result.status()).isEqualTo(Status.EVALUATED);
    assertThat(result.cost().value()).isCloseTo(BOTH_ON, within(1e-6));
    return result;
  }

  @Test
  void itSaysWhatTheBestPolicyWouldSave() {
    assertThat(evaluate(SolveOptions.defaults(), poll -> {}).comparisons())
        .singleElement()
        .satisfies(
            saving -> assertThat(saving.extraCost()).isCloseTo(BOTH_ON - OPTIMUM, within(1e-5)));
  }

  @Test
  void theEvaluationStandsIfTheHeapRunsOutOnTheOptimum() {
    AtomicInteger last = new AtomicInteger();
    evaluate(SolveOptions.defaults(), last::set);

    TaskResult result =
        evaluate(
            SolveOptions.defaults(),
            poll -> {
              if (poll == last.get()) {
                throw new OutOfMemoryError("thrown by a test");
              }
            });

    assertThat(result.comparisons()).isEmpty();
  }

  @Test
  void itGetsNoTimeLimitOfItsOwn() {
    Duration limit = Duration.ofMillis(500);

    // The first poll comes before the evaluation's clock starts.
    TaskResult result =
        evaluate(
            SolveOptions.defaults().withTimeLimit(limit),
            poll -> {
              if (poll == 2) {
                waitFor(limit);
              }
            });

    assertThat(result.comparisons()).isEmpty();
  }

  private static void waitFor(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    while (System.nanoTime() - end < 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }
}
