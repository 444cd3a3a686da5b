package org.mdp.solver.internal.optimum;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.Control;

/**
 * What a method found.
 *
 * @param bounds on the optimum; the upper one holds for the control
 * @param converged whether the method ended by its own rule, not at a limit
 * @param values the settings' relative values, where a search for a fixed order can start from them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Optimum(
    Control control,
    Bounds bounds,
    long iterations,
    boolean converged,
    double @Nullable [] values) {}
