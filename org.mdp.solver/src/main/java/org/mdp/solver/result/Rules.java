package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * A policy as a block of the modelling language.
 *
 * @param exact whether it gives the result's cost and measures; if not, exact rules would be too
 *     long to read and these are simple ones
 * @param cost of following these rules; null if the run stopped before that was known
 */
public record Rules(String text, boolean exact, @Nullable Double cost) {}
