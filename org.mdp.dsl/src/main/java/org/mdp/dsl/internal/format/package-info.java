/** The layout of a model's text. */
@NullMarked
package org.mdp.dsl.internal.format;

import org.jspecify.annotations.NullMarked;
