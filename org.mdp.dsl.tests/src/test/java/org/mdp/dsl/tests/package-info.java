/** Tests of the language, the examples and the manual. */
@NullMarked
package org.mdp.dsl.tests;

import org.jspecify.annotations.NullMarked;
