package org.mdp.solver.internal.log.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/** The rows of a log, one at a time and within limits, so that no file can fill the heap. */
public interface RowSource extends Closeable {
  /** A million, and some more for titles, a header and totals. */
  int MOST_ROWS = 1_000_100;

  int LONGEST_ROW = 250_000;

  /** Null after the last. */
  @Nullable Row next() throws IOException;

  static InvalidFileException tooManyRows(String file, int line) {
    return InvalidFileException.tooLarge(
        file, line, "a log may have 1,000,000 rows; fit a random sample of them");
  }
}
