/** What each name in a model refers to. */
@NullMarked
package org.mdp.dsl.internal.scoping;

import org.jspecify.annotations.NullMarked;
