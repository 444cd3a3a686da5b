/** The words of the language, what they take and what they mean. */
@NullMarked
package org.mdp.dsl.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
