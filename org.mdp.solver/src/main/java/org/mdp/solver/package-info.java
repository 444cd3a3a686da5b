/** The entry point of the library: {@link org.mdp.solver.Solver} and its options. */
@NullMarked
package org.mdp.solver;

import org.jspecify.annotations.NullMarked;
