/** Linear algebra on continuous-time Markov chains in levels. It knows nothing of shops. */
@NullMarked
package org.mdp.solver.internal.chain;

import org.jspecify.annotations.NullMarked;
