/** Moment matching and maximum likelihood for Coxian times. */
@NullMarked
package org.mdp.solver.internal.fit;

import org.jspecify.annotations.NullMarked;
