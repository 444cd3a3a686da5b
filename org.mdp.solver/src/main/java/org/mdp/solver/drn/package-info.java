/** Reads and writes decision processes in DRN, the explicit format of the Storm model checker. */
@NullMarked
package org.mdp.solver.drn;

import org.jspecify.annotations.NullMarked;
