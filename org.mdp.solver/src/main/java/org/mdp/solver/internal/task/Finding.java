package org.mdp.solver.internal.task;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.optimum.Optimum;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

/**
 * What a task's method found, before its policy is evaluated.
 *
 * @param bounds on the task's optimum; the upper one may be infinite
 * @param status provided that the evaluation succeeds
 * @param limit the warning that says why the method did not finish, if it did not
 * @param values as in {@link Optimum}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Finding(
    Control control,
    Bounds bounds,
    Status status,
    Algorithm algorithm,
    long iterations,
    @Nullable Integer period,
    @Nullable Warning limit,
    double @Nullable [] values) {

  /** The finding for a policy that is given, or that is the only one possible. */
  static Finding ofGiven(Control control, Status status) {
    Bounds any =
        new Bounds(control.partition().process().shop.costs().fixed(), Double.POSITIVE_INFINITY, 0);
    return new Finding(control, any, status, Algorithm.EVALUATION, 1, null, null, null);
  }

  boolean isGiven() {
    return algorithm == Algorithm.EVALUATION;
  }

  Finding withControl(Control other) {
    return new Finding(other, bounds, status, algorithm, iterations, period, limit, null);
  }

  Finding withBounds(Bounds others) {
    return new Finding(control, others, status, algorithm, iterations, period, limit, values);
  }
}
