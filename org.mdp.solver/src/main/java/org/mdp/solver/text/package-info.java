/** Reads users' files as text, whatever they were saved with, and locates errors in them. */
@NullMarked
package org.mdp.solver.text;

import org.jspecify.annotations.NullMarked;
