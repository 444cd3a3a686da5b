package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * How much more a result costs than another at the same params.
 *
 * @param with the name of the other result
 * @param percent the extra cost as a share of the other's cost; null if that is 0
 */
public record Comparison(Kind kind, String with, double extraCost, @Nullable Double percent) {
  /** What the difference is the price of. */
  public enum Kind {
    /** The price of seeing less: the other task sees all that this one does, and more. */
    SIGHT,
    /**
     * The price of not optimising: the other task seeks the best policy, where this one is given or
     * only locally optimal.
     */
    SAVING
  }

  public static Comparison of(Kind kind, double cost, String with, double otherCost) {
    double extra = cost - otherCost;
    return new Comparison(kind, with, extra, otherCost == 0 ? null : 100 * extra / otherCost);
  }
}
