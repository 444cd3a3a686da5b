/** The exact cost and the measures of a given policy. */
@NullMarked
package org.mdp.solver.internal.evaluation;

import org.jspecify.annotations.NullMarked;
