package org.mdp.solver.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one task at one value of the params. The breakdown, the measures and the policy are
 * null where the run stopped before them, and for a process that is no shop.
 *
 * @param observation the name of what the policy sees; null for everything
 */
public record TaskResult(
    String name,
    Map<String, Double> parameters,
    @Nullable String observation,
    Status status,
    Cost cost,
    Run run,
    @Nullable CostBreakdown costs,
    @Nullable Measures measures,
    @Nullable PolicyDescription policy,
    List<Comparison> comparisons,
    List<Warning> warnings,
    @Nullable Simulation simulation) {
  public TaskResult {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    comparisons = List.copyOf(comparisons);
    warnings = List.copyOf(warnings);
  }

  public TaskResult withComparisons(List<Comparison> others) {
    return new TaskResult(
        name,
        parameters,
        observation,
        status,
        cost,
        run,
        costs,
        measures,
        policy,
        others,
        warnings,
        simulation);
  }
}
