/** The best policy when the states of a cell must share one action. */
@NullMarked
package org.mdp.solver.internal.search;

import org.jspecify.annotations.NullMarked;
