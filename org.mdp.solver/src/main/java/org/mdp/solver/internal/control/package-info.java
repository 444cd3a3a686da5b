/**
 * What a supervisor sees and can do in a process, and the Markov chain that a policy makes of it.
 */
@NullMarked
package org.mdp.solver.internal.control;

import org.jspecify.annotations.NullMarked;
