/** Reads one cell of a log: a number, a duration, a date or a heading. */
@NullMarked
package org.mdp.solver.internal.log.cell;

import org.jspecify.annotations.NullMarked;
