/** States and decisions in the shop's own terms, for code that need not know their numbering. */
@NullMarked
package org.mdp.solver.internal.state;

import org.jspecify.annotations.NullMarked;
