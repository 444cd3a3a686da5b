/** Checks written policies, and turns solved ones into rules, tables and maps. */
@NullMarked
package org.mdp.solver.internal.policy;

import org.jspecify.annotations.NullMarked;
