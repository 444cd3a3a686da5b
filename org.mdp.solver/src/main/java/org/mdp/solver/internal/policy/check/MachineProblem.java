package org.mdp.solver.internal.policy.check;

import org.mdp.solver.input.Expression;

/**
 * What is wrong with an expression on the machines' counts.
 *
 * @param position of the class or the extra cost, from 0; 0 for {@code down}
 * @param culprit the operation that is not finite, or the amount that is out of range
 */
public record MachineProblem(
    Place place, int position, Kind kind, Expression culprit, String message) {

  /** Where the expression stands. */
  public enum Place {
    DOWN,
    FAILURE,
    EXTRA
  }

  /** The rule that is broken. */
  public enum Kind {
    NOT_FINITE,
    /** An amount that is paid is negative, or larger than any cost may be. */
    OUT_OF_RANGE
  }
}
