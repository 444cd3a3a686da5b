/** The optimum when every state may have its own decision. */
@NullMarked
package org.mdp.solver.internal.optimum;

import org.jspecify.annotations.NullMarked;
