package org.mdp.solver.internal.log;

import org.mdp.solver.internal.log.cell.Cells;

/** A cell that a message points to, and the line that it is on. */
record Citation(int line, String cell) {
  /** Words it as in "'1,5' in row 3". */
  String text() {
    return Cells.quote(cell) + " in row " + line;
  }
}
