package org.mdp.solver.internal.log;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.internal.log.cell.Elapsed;
import org.mdp.solver.internal.log.cell.Label;
import org.mdp.solver.internal.log.cell.Moment;

/** What is kept of a row until the whole log is known. Each step of the reading adds to it. */
final class Entry {
  /** What is wrong with a row, and the cell that shows it. */
  record Fault(Reason reason, String cell, String what) {}

  final int line;

  /** Which of the other cells are filled, and which have digits: see {@link RowSignatures}. */
  long signature;

  Label label = Label.NONE;
  boolean summary;
  boolean selected = true;
  boolean open;
  int count = 1;

  @Nullable Elapsed elapsed;
  Moment start = Moment.NONE;
  Moment end = Moment.NONE;
  @Nullable Fault fault;

  /** The repair time in the unit of the fit; NaN where the row has none. */
  double time = Double.NaN;

  /** The start in seconds since 1970; NaN where the row has no date. */
  double began = Double.NaN;

  Entry(int line) {
    this.line = line;
  }

  /** Records a fault, unless the row has one already. */
  void fail(Reason reason, String cell, String what) {
    if (fault == null) {
      fault = new Fault(reason, cell, what);
    }
  }

  /** Whether it is a repair that the user asked for, with or without a time. */
  boolean isWanted() {
    return selected && !summary && count > 0;
  }

  boolean isUsed() {
    return isWanted() && fault == null && !Double.isNaN(time);
  }

  Citation cite(String cell) {
    return new Citation(line, cell);
  }
}
