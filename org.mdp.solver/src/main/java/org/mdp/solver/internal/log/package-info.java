/** Finds a column of times in a CSV file as people save it. */
@NullMarked
package org.mdp.solver.internal.log;

import org.jspecify.annotations.NullMarked;
