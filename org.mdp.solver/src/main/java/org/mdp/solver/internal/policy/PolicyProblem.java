package org.mdp.solver.internal.policy;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;

/**
 * Why a policy or an observation cannot be used.
 *
 * @param position of the rule or the observed value at fault, from 0; null for the whole policy
 * @param culprit the value that is hidden, or the operation that is not finite
 */
public record PolicyProblem(
    Kind kind, @Nullable Integer position, @Nullable Expression culprit, String message) {

  /** The rule that is broken. */
  public enum Kind {
    /** Every server is off although every machine is broken. */
    ALL_OFF,
    /** A rule reads what the observation hides. */
    HIDDEN_VALUE,
    /** An expression has no finite value in some state. */
    NOT_FINITE
  }
}
