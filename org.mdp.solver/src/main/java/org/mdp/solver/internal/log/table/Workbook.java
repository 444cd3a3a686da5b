package org.mdp.solver.internal.log.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An open workbook. The solver has no reader for one: the module org.mdp.workbook supplies it. */
public interface Workbook extends Closeable {
  /** The service that opens workbooks. It is looked for only when a log is one. */
  interface Opener {
    Workbook open(Path file) throws IOException;
  }

  /** The names of the sheets, in their order. */
  List<String> sheets();

  boolean isHidden(String sheet);

  /** A sheet's rows, with numbers, dates and durations spelt as a text file would have them. */
  RowSource rows(String sheet) throws IOException;
}
