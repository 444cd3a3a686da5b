/** Says which times to take from a repair log. */
@NullMarked
package org.mdp.solver.log;

import org.jspecify.annotations.NullMarked;
