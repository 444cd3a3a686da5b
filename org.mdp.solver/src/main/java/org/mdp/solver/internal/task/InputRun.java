package org.mdp.solver.internal.task;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.TooLargeException;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Runs the tasks of one input in order. One that fails does not cost the others their results. */
public final class InputRun {
  private final SolverInput input;
  private final SolveOptions options;
  private final Footprint footprint;
  private final Map<Task, TaskResult> results = new LinkedHashMap<>();
  private final List<Failure> failures = new ArrayList<>();
  private @Nullable ShopProcess process;

  private InputRun(SolverInput input, SolveOptions options) {
    this.input = input;
    this.options = options;
    footprint = new Footprint(input.shop());
  }

  public static ModelResult solve(SolverInput input, SolveOptions options) {
    InputRun run = new InputRun(input, options);
    input.tasks().forEach(run::attempt);
    return new ModelResult(
        input.model(), input.swept(), run.compared(), run.failures, input.fits());
  }

  private void attempt(Task task) {
    if (options.cancelled().getAsBoolean()) {
      fail(Failure.Kind.CANCELLED, task, "the run was cancelled before this task began");
      return;
    }
    try {
      footprint.require(task, options.memoryLimit());
      results.put(task, new TaskRun(input, task, options).on(process()));
    } catch (TooLargeException e) {
      fail(Failure.Kind.TOO_LARGE, task, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      fail(Failure.Kind.TOO_LARGE, task, footprint.outOfMemory());
    } catch (InvalidInputException e) {
      fail(Failure.Kind.INVALID, task, String.valueOf(e.getMessage()));
    }
  }

  private ShopProcess process() {
    if (process == null) {
      process = new ShopProcess(input.shop());
    }
    return process;
  }

  private void fail(Failure.Kind kind, Task task, String message) {
    failures.add(new Failure(kind, task.name(), input.parameters(), message));
  }

  private List<TaskResult> compared() {
    Map<Task, Double> costs = new LinkedHashMap<>();
    results.forEach(
        (task, result) -> {
          Double cost = result.cost().value();
          // Results are compared with an optimum, never with an unfinished search for one.
          boolean usable =
              result.status() != Status.NOT_CONVERGED || !Comparisons.seeksOptimum(task);
          if (cost != null && usable) {
            costs.put(task, cost);
          }
        });
    if (costs.isEmpty()) {
      return List.copyOf(results.values());
    }
    if (costs.keySet().stream().anyMatch(Task.Evaluate.class::isInstance)
        && input.tasks().stream().noneMatch(Comparisons::seeksOptimum)) {
      addOptimum(costs);
    }
    Comparisons comparisons = new Comparisons(process(), costs);
    List<TaskResult> compared = new ArrayList<>();
    results.forEach(
        (task, result) -> {
          Double cost = costs.get(task);
          compared.add(cost == null ? result : result.withComparisons(comparisons.of(task, cost)));
        });
    return compared;
  }

  /** A planner who evaluates a rule wants to know what the best policy would save. */
  private void addOptimum(Map<Task, Double> costs) {
    Task optimum = Task.full(Comparisons.IMPLICIT_OPTIMUM);
    Duration limit = options.timeLimit();
    // It is no task of the user's, so it gets only the time that the evaluations have left.
    double used =
        results.values().stream().mapToDouble(result -> result.run().seconds()).max().orElse(0);
    Duration left = limit == null ? null : limit.minusNanos((long) (1e9 * used));
    if (left != null && (left.isNegative() || left.isZero())) {
      return;
    }
    try {
      footprint.require(optimum, options.memoryLimit());
      Budget budget = Methods.budget(optimum, left == null ? options : options.withTimeLimit(left));
      Finding finding = Methods.run(optimum, process(), options.memoryLimit(), budget);
      Answer answer = finding.status() == Status.OPTIMAL ? new Answer(finding, budget) : null;
      if (answer != null && answer.status() == Status.OPTIMAL) {
        costs.put(optimum, requireNonNull(answer.cost().value()));
      }
    } catch (TooLargeException | OutOfMemoryError e) {
      // The evaluations stand without the comparison.
      return;
    }
  }
}
