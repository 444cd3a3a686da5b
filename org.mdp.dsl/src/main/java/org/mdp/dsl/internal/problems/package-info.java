/** What can be wrong with a model, where, and how to mend it. */
@NullMarked
package org.mdp.dsl.internal.problems;

import org.jspecify.annotations.NullMarked;
