/** The .mdpm language: compiles a model to the solver's input, and formats it. */
@NullMarked
package org.mdp.dsl;

import org.jspecify.annotations.NullMarked;
