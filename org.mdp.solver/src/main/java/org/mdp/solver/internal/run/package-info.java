/** Threads, limits and cancellation. */
@NullMarked
package org.mdp.solver.internal.run;

import org.jspecify.annotations.NullMarked;
