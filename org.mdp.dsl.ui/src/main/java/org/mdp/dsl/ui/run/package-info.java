/** Solve, Simulate and Generate, and their results. */
@NullMarked
package org.mdp.dsl.ui.run;

import org.jspecify.annotations.NullMarked;
