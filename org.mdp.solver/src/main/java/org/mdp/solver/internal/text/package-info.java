/** Reads users' files as text, whatever they were saved with. */
@NullMarked
package org.mdp.solver.internal.text;

import org.jspecify.annotations.NullMarked;
