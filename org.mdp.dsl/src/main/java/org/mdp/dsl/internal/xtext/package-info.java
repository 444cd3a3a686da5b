/** The language as an Xtext runtime, for the language server. */
@NullMarked
package org.mdp.dsl.internal.xtext;

import org.jspecify.annotations.NullMarked;
