/** Solve, Simulate and Generate, and their results. */
@NullMarked
package org.mdp.dsl.ui.internal.run;

import org.jspecify.annotations.NullMarked;
