/** Puts solved policies into the forms that people read. */
@NullMarked
package org.mdp.solver.internal.policy;

import org.jspecify.annotations.NullMarked;
