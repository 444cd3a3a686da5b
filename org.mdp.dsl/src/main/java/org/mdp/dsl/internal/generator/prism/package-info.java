/** The templates of the PRISM export. */
@NullMarked
package org.mdp.dsl.internal.generator.prism;

import org.jspecify.annotations.NullMarked;
