/**
 * The shop as a decision process, in numbers.
 *
 * <p>A <em>layout</em> says how many members of each server are off, idle and in each phase. A
 * <em>level</em> is a number of broken machines. A <em>state</em> is a level and a layout as a
 * decision sees them. A <em>setting</em> is a level and a layout as a decision and the dispatch
 * after it leave them: it alone fixes the costs and events that follow, so nothing is stored for
 * pairs of a state and an action.
 */
@NullMarked
package org.mdp.solver.internal.process;

import org.jspecify.annotations.NullMarked;
