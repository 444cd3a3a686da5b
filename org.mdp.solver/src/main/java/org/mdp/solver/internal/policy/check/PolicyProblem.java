package org.mdp.solver.internal.policy.check;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;

/**
 * Why a policy or an observation cannot be used.
 *
 * @param position of the rule or the observed value at fault, from 0, with a policy's priorities
 *     numbered on after its rules; null for the whole policy
 * @param culprit the value that is hidden, or the operation that is not finite
 */
public record PolicyProblem(
    Kind kind, @Nullable Integer position, @Nullable Expression culprit, String message) {

  /** The rule that is broken. */
  public enum Kind {
    /** No server works although no machine can fail, as when all are broken. */
    ALL_OFF,
    /** A rule reads what the observation hides. */
    HIDDEN_VALUE,
    /** An expression has no finite value in some state. */
    NOT_FINITE
  }
}
