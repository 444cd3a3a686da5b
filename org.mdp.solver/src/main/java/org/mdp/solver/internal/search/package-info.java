/** The best policy when the states of a class must share one action. */
@NullMarked
package org.mdp.solver.internal.search;

import org.jspecify.annotations.NullMarked;
