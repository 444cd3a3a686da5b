/** One version of a model's text, and what its words are, whether or not it parses. */
@NullMarked
package org.mdp.dsl.ide.internal.text;

import org.jspecify.annotations.NullMarked;
