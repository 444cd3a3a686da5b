/** From a valid model to the solver's input. */
@NullMarked
package org.mdp.dsl.internal.generator;

import org.jspecify.annotations.NullMarked;
