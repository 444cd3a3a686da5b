/** Writes a solved policy as rules: exact ones where they are short, else simple ones. */
@NullMarked
package org.mdp.solver.internal.policy.rules;

import org.jspecify.annotations.NullMarked;
