/** A solved policy as a compact list of cases, from which its rules and its views are made. */
@NullMarked
package org.mdp.solver.internal.policy.cases;

import org.jspecify.annotations.NullMarked;
