package org.mdp.solver.internal.simulation;

import java.util.function.ToDoubleFunction;

/**
 * A computed figure, and how a simulation measures it: as one total over another.
 *
 * @param episode what one rare episode, such as a run on the spares, may add to the amount
 */
record Quantity(
    String name,
    double computed,
    ToDoubleFunction<Totals> amount,
    ToDoubleFunction<Totals> per,
    double episode) {}
