package org.mdp.solver.internal.log.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/** The rows of a log, one at a time and within limits, so that no file can fill the heap. */
public interface RowSource extends Closeable {
  /** A log may have a million rows, and some more for titles, a header and totals. */
  int MOST_ROWS = 1_000_100;

  int LONGEST_ROW = 250_000;

  /** Returns null after the last row. */
  @Nullable Row next() throws IOException;

  static InvalidFileException tooManyRows(String file, int line) {
    return InvalidFileException.tooLarge(
        file, line, "a log may have 1,000,000 rows; fit a random sample of them");
  }
}
