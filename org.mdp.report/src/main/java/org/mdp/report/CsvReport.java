package org.mdp.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.mdp.report.internal.csv.ResultCsv;
import org.mdp.solver.result.ModelResult;

/** Results as tidy CSV (RFC 4180), in which no cell can be taken for a formula. */
public final class CsvReport {
  private CsvReport() {}

  /** Returns a header, and then a row for each task and point. */
  public static String render(ModelResult result) {
    StringBuilder text = new StringBuilder();
    try {
      write(result, text);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be written", e);
    }
    return text.toString();
  }

  /** Writes the same row by row, for a sweep that is too long to hold twice. */
  public static void write(ModelResult result, Appendable out) throws IOException {
    ResultCsv.write(result, out);
  }
}
