package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * The method that found a result, and its effort.
 *
 * @param method policyIteration, valueIteration, branchAndBound, hordijkLoeve or evaluation
 * @param iterations improvements, iterations, search nodes or steps, as the method counts
 * @param period for Hordijk-Loeve, how many rules it ended up cycling through; 1 if stationary
 */
public record Run(
    String method, long states, double seconds, long iterations, @Nullable Integer period) {}
