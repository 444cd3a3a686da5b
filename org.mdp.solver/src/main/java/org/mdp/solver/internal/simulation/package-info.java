/** A discrete-event simulation of the shop. It shares no transition code with the solver. */
@NullMarked
package org.mdp.solver.internal.simulation;

import org.jspecify.annotations.NullMarked;
