package org.mdp.report;

import org.mdp.report.internal.csv.ResultCsv;
import org.mdp.solver.result.ModelResult;

/** Results as tidy CSV (RFC 4180), in which no cell can be taken for a formula. */
public final class CsvReport {
  private CsvReport() {}

  /** A header, then a row for each task and point. */
  public static String render(ModelResult result) {
    return ResultCsv.of(result);
  }
}
