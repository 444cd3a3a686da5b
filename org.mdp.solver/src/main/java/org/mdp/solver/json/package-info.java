/** Solver inputs and results as versioned JSON. The schemas are resources of this package. */
@NullMarked
package org.mdp.solver.json;

import org.jspecify.annotations.NullMarked;
