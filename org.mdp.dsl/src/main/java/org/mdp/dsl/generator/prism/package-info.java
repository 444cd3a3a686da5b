/** Writes shops in the language of the PRISM model checker. */
@NullMarked
package org.mdp.dsl.generator.prism;

import org.jspecify.annotations.NullMarked;
