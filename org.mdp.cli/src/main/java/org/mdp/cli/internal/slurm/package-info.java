/** Solves the points of a study as job arrays of Slurm, which leave them in a work folder. */
@NullMarked
package org.mdp.cli.internal.slurm;

import org.jspecify.annotations.NullMarked;
