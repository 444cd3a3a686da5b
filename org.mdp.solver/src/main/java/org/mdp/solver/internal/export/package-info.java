/** A shop's process and a policy's chain, as other tools need them listed. */
@NullMarked
package org.mdp.solver.internal.export;

import org.jspecify.annotations.NullMarked;
