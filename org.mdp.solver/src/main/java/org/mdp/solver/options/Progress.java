package org.mdp.solver.options;

/**
 * The bounds so far on a running task.
 *
 * @param iterations improvements, iterations, search nodes or steps, as the method counts
 */
public record Progress(String task, long iterations, double lowerBound, double upperBound) {}
