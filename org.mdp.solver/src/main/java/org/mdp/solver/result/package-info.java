/** What the solver answers, as immutable records. */
@NullMarked
package org.mdp.solver.result;

import org.jspecify.annotations.NullMarked;
