package org.mdp.solver.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Units;

/**
 * The answer to one task at one value of the params. The breakdown, the measures and the policy are
 * null where the run stopped before them, and for a process that is no shop.
 *
 * @param observation the name of what the policy sees; null for everything
 * @param shop what was assumed; null in a result stored without it, and for a process that is no
 *     shop
 * @param horizon null where none was asked for, or where a warning says why it is missing
 * @param fixedOrder null unless a best policy was sought for classes that share a server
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
    @Nullable Simulation simulation,
    @Nullable Shop shop,
    @Nullable HorizonMeasures horizon,
    List<RequirementCheck> requirements,
    @Nullable FixedOrder fixedOrder) {
  public TaskResult {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    comparisons = List.copyOf(comparisons);
    warnings = List.copyOf(warnings);
    requirements = List.copyOf(requirements);
  }

  public TaskResult(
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
    this(
        name,
        parameters,
        observation,
        status,
        cost,
        run,
        costs,
        measures,
        policy,
        comparisons,
        warnings,
        simulation,
        null,
        null,
        List.of(),
        null);
  }

  public TaskResult withComparisons(List<Comparison> others) {
    return with(others, warnings, requirements);
  }

  public TaskResult withWarnings(List<Warning> others) {
    return with(comparisons, others, requirements);
  }

  /** This result, held against the given requirements. */
  public TaskResult checkedAgainst(List<Requirement> wanted) {
    return with(
        comparisons,
        warnings,
        wanted.stream().map(each -> new RequirementCheck(each, figure(each.measure()))).toList());
  }

  private TaskResult with(
      List<Comparison> newComparisons, List<Warning> newWarnings, List<RequirementCheck> checks) {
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
        newComparisons,
        newWarnings,
        simulation,
        shop,
        horizon,
        checks,
        fixedOrder);
  }

  /**
   * The figure with one of the keys {@link Requirement#measures}; null where this result lacks it.
   */
  public @Nullable Double figure(String key) {
    if (Requirement.OF_HORIZON.contains(key)) {
      return horizon == null ? null : horizon.figure(key);
    }
    return measures == null ? null : measures.figure(key);
  }

  /** Returns true also where nothing is required. */
  public boolean meetsRequirements() {
    return requirements.stream().allMatch(RequirementCheck::met);
  }

  public Units units() {
    return shop == null ? Units.NONE : shop.units();
  }
}
