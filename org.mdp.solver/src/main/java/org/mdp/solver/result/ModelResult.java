package org.mdp.solver.result;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.ComputedList;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Units;

/**
 * The answers to a model: by sweep point, then by task.
 *
 * @param swept the params that vary between points
 * @param warnings about the model or its sweep as a whole
 * @param fingerprint that of the study; results with different ones are of different models
 */
public record ModelResult(
    String model,
    List<String> swept,
    List<TaskResult> results,
    List<Failure> failures,
    List<FittedTime> fits,
    List<Warning> warnings,
    @Nullable String fingerprint) {
  public ModelResult {
    swept = List.copyOf(swept);
    results = ComputedList.copyOf(results);
    failures = ComputedList.copyOf(failures);
    fits = List.copyOf(fits);
    warnings = List.copyOf(warnings);
  }

  public ModelResult(
      String model,
      List<String> swept,
      List<TaskResult> results,
      List<Failure> failures,
      List<FittedTime> fits) {
    this(model, swept, results, failures, fits, List.of(), null);
  }

  public ModelResult withWarnings(List<Warning> others) {
    return new ModelResult(model, swept, results, failures, fits, others, fingerprint);
  }

  public ModelResult withFingerprint(@Nullable String other) {
    return new ModelResult(model, swept, results, failures, fits, warnings, other);
  }

  public Units units() {
    return results.isEmpty() ? Units.NONE : results.get(0).units();
  }

  /**
   * The result of a task at the sweep point where it costs least, of those that converged and meet
   * their requirements; the first of equals.
   */
  public Optional<TaskResult> cheapest(String task) {
    return results.stream()
        .filter(result -> result.name().equals(task) && result.cost().value() != null)
        .filter(result -> result.status() != Status.NOT_CONVERGED && result.meetsRequirements())
        .min(Comparator.comparingDouble(result -> requireNonNull(result.cost().value())));
  }
}
