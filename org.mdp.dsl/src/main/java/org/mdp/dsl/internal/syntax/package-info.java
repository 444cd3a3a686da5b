/** From text to a linked model, with syntax errors in the modeller's words. */
@NullMarked
package org.mdp.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
