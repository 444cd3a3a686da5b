/** What the solver is asked: immutable records that check themselves when they are made. */
@NullMarked
package org.mdp.solver.input;

import org.jspecify.annotations.NullMarked;
