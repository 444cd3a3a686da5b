/** The text of DRN files. */
@NullMarked
package org.mdp.solver.internal.drn;

import org.jspecify.annotations.NullMarked;
