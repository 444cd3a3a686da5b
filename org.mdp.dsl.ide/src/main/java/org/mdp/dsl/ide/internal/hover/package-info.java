/** What a word means, and the figures behind it. */
@NullMarked
package org.mdp.dsl.ide.internal.hover;

import org.jspecify.annotations.NullMarked;
