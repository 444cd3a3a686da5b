/** Lists of records that move to a temporary file when they would fill the heap. */
@NullMarked
package org.mdp.solver.internal.spill;

import org.jspecify.annotations.NullMarked;
