/**
 * The one description of how a shop works: the modes and moves of each server, and the failures and
 * costs of the machines. The solver's tables, the sizes and the exports are derived from it.
 */
@NullMarked
package org.mdp.solver.internal.description;

import org.jspecify.annotations.NullMarked;
