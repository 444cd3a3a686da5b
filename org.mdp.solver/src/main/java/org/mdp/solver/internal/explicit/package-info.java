/** Least average cost for any decision process that is listed state by state. */
@NullMarked
package org.mdp.solver.internal.explicit;

import org.jspecify.annotations.NullMarked;
