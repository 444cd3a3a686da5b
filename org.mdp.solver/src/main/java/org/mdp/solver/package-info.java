/** The entry point of the library: {@link org.mdp.solver.Solver}. */
@NullMarked
package org.mdp.solver;

import org.jspecify.annotations.NullMarked;
