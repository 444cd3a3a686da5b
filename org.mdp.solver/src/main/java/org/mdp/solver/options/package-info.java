/** How a solve is run, limited and watched. */
@NullMarked
package org.mdp.solver.options;

import org.jspecify.annotations.NullMarked;
