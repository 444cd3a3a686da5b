/** Checks a model's expressions and policies in all states, without visiting them one by one. */
@NullMarked
package org.mdp.solver.internal.policy.check;

import org.jspecify.annotations.NullMarked;
