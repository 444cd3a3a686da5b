/** Solving, simulating and generating, and the code lenses that start them. */
@NullMarked
package org.mdp.dsl.ide.internal.commands;

import org.jspecify.annotations.NullMarked;
