/** Finds the table in a text file or a workbook, and reads its rows. */
@NullMarked
package org.mdp.solver.internal.log.table;

import org.jspecify.annotations.NullMarked;
