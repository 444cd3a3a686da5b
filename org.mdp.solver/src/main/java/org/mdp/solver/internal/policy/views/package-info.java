/** Lays a solved policy out as a table, as maps and as rows. */
@NullMarked
package org.mdp.solver.internal.policy.views;

import org.jspecify.annotations.NullMarked;
