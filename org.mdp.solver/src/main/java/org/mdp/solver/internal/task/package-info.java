/** Runs tasks: picks the method, checks the size, and makes results of what the methods find. */
@NullMarked
package org.mdp.solver.internal.task;

import org.jspecify.annotations.NullMarked;
