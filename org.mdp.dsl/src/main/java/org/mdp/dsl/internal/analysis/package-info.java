/** Runs the checks and the generator over a model and its sweeps. */
@NullMarked
package org.mdp.dsl.internal.analysis;

import org.jspecify.annotations.NullMarked;
