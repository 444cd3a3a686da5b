/** Finds the repair times in a log as a maintenance system exports it. */
@NullMarked
package org.mdp.solver.internal.log;

import org.jspecify.annotations.NullMarked;
