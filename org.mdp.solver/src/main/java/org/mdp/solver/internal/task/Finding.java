package org.mdp.solver.internal.task;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

/**
 * What a task's method found, before its policy is evaluated.
 *
 * @param bounds on the task's optimum; the upper one may be infinite
 * @param status provided that the evaluation succeeds
 * @param limit the warning that says why the method did not finish, if it did not
 */
record Finding(
    Control control,
    Bounds bounds,
    Status status,
    String method,
    long iterations,
    @Nullable Integer period,
    @Nullable Warning limit) {}
