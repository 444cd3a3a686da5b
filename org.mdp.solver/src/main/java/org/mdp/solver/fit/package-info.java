/** Fits repair times to moments, to observed times and to logs. */
@NullMarked
package org.mdp.solver.fit;

import org.jspecify.annotations.NullMarked;
