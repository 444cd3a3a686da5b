package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.rules.Thresholds.Coordinate;

/**
 * A local search over thresholds and priorities, which keeps the cheapest rules that it has tried.
 */
final class RuleSearch {
  private static final List<Coordinate> ALL_THRESHOLDS =
      List.of(Coordinate.START, Coordinate.STAY, Coordinate.READY, Coordinate.FINISH);

  private static final List<Coordinate> STAYING = List.of(Coordinate.STAY, Coordinate.READY);

  private final SimpleRules family;
  private final Function<Policy, @Nullable Double> objective;
  private final Set<String> tried = new HashSet<>();
  int evaluationsLeft;

  // The best rules so far. Their cost is null until some have been evaluated.
  List<Thresholds> best;
  Priorities priorities;
  @Nullable Double bestCost;

  /**
   * Starts at the fitted rules, without evaluating them.
   *
   * @param objective the cost to minimise; null ends the search
   */
  RuleSearch(SimpleRules family, Function<Policy, @Nullable Double> objective, int evaluations) {
    this.family = family;
    this.objective = objective;
    evaluationsLeft = evaluations;
    best = family.fittedThresholds;
    priorities = family.fittedPriorities;
  }

  /** Takes steps of one, and then of two, until none pays or the evaluations are used up. */
  void descend() {
    raiseStayThresholds();
    for (int steps = 1; steps <= 2 && evaluationsLeft > 0; ) {
      boolean improved = false;
      for (int position = 0; position < best.size(); position++) {
        ThresholdRange range = best.get(position).range;
        for (Coordinate coordinate : range.coordinates()) {
          improved |= moveWhileItPays(position, List.of(coordinate), steps);
        }
        improved |= moveWhileItPays(position, ALL_THRESHOLDS, steps);
        improved |= improves(with(position, Thresholds.alwaysOn(range)));
        improved |= improves(with(position, Thresholds.neverOn(range)));
      }
      improved |= tunePriorities();
      steps = improved ? 1 : steps + 1;
    }
  }

  /**
   * Raises the thresholds for staying on towards those for switching on. The fit's costliest
   * mistake is to keep a reserve server on for good, because the policy is seldom seen to switch it
   * off.
   */
  private void raiseStayThresholds() {
    List<Integer> positions = new ArrayList<>(IntStream.range(0, best.size()).boxed().toList());
    Shop shop = family.assessor.policy.shop();
    List<Integer> fastestFirst = shop.dispatchOrder();
    positions.sort(
        Comparator.<Integer>comparingInt(position -> -hysteresis(position))
            .thenComparingInt(
                position ->
                    fastestFirst.indexOf(shop.servers().indexOf(best.get(position).range.server))));
    for (int position : positions) {
      int hysteresis = hysteresis(position);
      if (hysteresis > 0 && improves(moved(position, STAYING, (hysteresis + 1) / 2))) {
        improves(moved(position, STAYING, hysteresis / 4));
      }
    }
  }

  private int hysteresis(int position) {
    Thresholds thresholds = best.get(position);
    return thresholds.get(Coordinate.START)
        - Math.min(thresholds.get(Coordinate.STAY), thresholds.get(Coordinate.READY));
  }

  private boolean tunePriorities() {
    for (Priorities near : priorities.neighbours()) {
      if (improves(best, near)) {
        return true;
      }
    }
    return false;
  }

  private boolean moveWhileItPays(int position, List<Coordinate> coordinates, int steps) {
    boolean improved = false;
    for (int direction = -1; direction <= 1 && !improved; direction += 2) {
      while (improves(moved(position, coordinates, direction * steps))) {
        improved = true;
      }
    }
    return improved;
  }

  private List<Thresholds> moved(int position, List<Coordinate> coordinates, int steps) {
    Thresholds thresholds = best.get(position);
    for (Coordinate coordinate : coordinates) {
      thresholds = thresholds.moved(coordinate, steps);
    }
    return with(position, thresholds);
  }

  private List<Thresholds> with(int position, Thresholds thresholds) {
    List<Thresholds> changed = new ArrayList<>(best);
    changed.set(position, thresholds);
    return changed;
  }

  private boolean improves(List<Thresholds> thresholds) {
    return improves(thresholds, priorities);
  }

  /** Evaluates rules, if they are new and the budget allows, and keeps them if they are cheaper. */
  boolean improves(List<Thresholds> thresholds, Priorities order) {
    if (evaluationsLeft == 0) {
      return false;
    }
    Policy policy = family.policy(thresholds, order);
    if (!tried.add(policy.source()) || !family.assessor.isAllowed(policy)) {
      return false;
    }
    Double cost = objective.apply(policy);
    evaluationsLeft = cost == null ? 0 : evaluationsLeft - 1;
    if (cost == null || (bestCost != null && cost >= bestCost * (1 - RuleAssessor.SAME_COST))) {
      return false;
    }
    best = thresholds;
    priorities = order;
    bestCost = cost;
    return true;
  }
}
