package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.Control;

/**
 * What a method found.
 *
 * @param bounds on the optimum; the upper one holds for the control
 * @param converged whether the method ended by its own rule, not at a limit
 */
public record Optimum(Control control, Bounds bounds, long iterations, boolean converged) {}
