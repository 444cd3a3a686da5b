/** The rules of validation. */
@NullMarked
package org.mdp.dsl.internal.checks;

import org.jspecify.annotations.NullMarked;
