/**
 * Compiles a shop's description to numbered tables.
 *
 * <ul>
 *   <li>A <b>backlog</b> is the number broken in each class, and its <b>level</b> is their sum.
 *   <li>A <b>configuration</b> says how many members of one server are in each mode, and a
 *       <b>layout</b> has one for every server.
 *   <li>A <b>state</b> is a backlog and a layout as a decision sees them.
 *   <li>A <b>choice</b> is the layout that a decision leaves, with one way to dispatch to it.
 *   <li>A <b>setting</b> is a backlog and a layout after dispatch, in which time passes.
 * </ul>
 */
@NullMarked
package org.mdp.solver.internal.process;

import org.jspecify.annotations.NullMarked;
