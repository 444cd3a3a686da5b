/** How a fault in a repair log or a DRN file is reported. */
@NullMarked
package org.mdp.solver.text;

import org.jspecify.annotations.NullMarked;
