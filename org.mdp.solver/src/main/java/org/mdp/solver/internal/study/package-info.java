/** Runs the points of a sweep side by side. */
@NullMarked
package org.mdp.solver.internal.study;

import org.jspecify.annotations.NullMarked;
