/** Requests that answer with edits: quick fixes, formatting and renaming. */
@NullMarked
package org.mdp.dsl.ide.internal.editing;

import org.jspecify.annotations.NullMarked;
