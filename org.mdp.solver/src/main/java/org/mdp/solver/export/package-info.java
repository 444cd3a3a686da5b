/** What the exports to other tools share. */
@NullMarked
package org.mdp.solver.export;

import org.jspecify.annotations.NullMarked;
