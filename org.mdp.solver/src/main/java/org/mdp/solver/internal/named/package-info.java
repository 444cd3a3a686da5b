/** Named distributions. No other package loads Commons Statistics. */
@NullMarked
package org.mdp.solver.internal.named;

import org.jspecify.annotations.NullMarked;
