package org.mdp.solver.result;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mdp.solver.input.FittedTime;

/**
 * The answers to a model: by sweep point, then by task.
 *
 * @param swept the params that vary between points
 */
public record ModelResult(
    String model,
    List<String> swept,
    List<TaskResult> results,
    List<Failure> failures,
    List<FittedTime> fits) {
  public ModelResult {
    swept = List.copyOf(swept);
    results = List.copyOf(results);
    failures = List.copyOf(failures);
    fits = List.copyOf(fits);
  }

  /**
   * The result of a task at the sweep point where it costs least, of those that converged; the
   * first of equals.
   */
  public Optional<TaskResult> cheapest(String task) {
    return results.stream()
        .filter(result -> result.name().equals(task) && result.cost().value() != null)
        .filter(result -> result.status() != Status.NOT_CONVERGED)
        .min(Comparator.comparingDouble(result -> requireNonNull(result.cost().value())));
  }
}
