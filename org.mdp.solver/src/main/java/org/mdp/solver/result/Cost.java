package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * A long-run average cost per unit of time.
 *
 * @param value of the policy returned; null if the run stopped before that was known
 * @param lowerBound with the upper bound, holds the optimum of the task as posed
 */
public record Cost(@Nullable Double value, double lowerBound, double upperBound) {
  /** The distance between the bounds, relative to the larger of them. */
  public double gap() {
    double size = Math.max(Math.abs(lowerBound), Math.abs(upperBound));
    return size == 0 ? 0 : (upperBound - lowerBound) / size;
  }
}
