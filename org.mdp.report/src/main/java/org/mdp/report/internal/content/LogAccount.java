package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.LogSummary.LeftOut;
import org.mdp.solver.input.LogSummary.Period;

/** What was read from a repair log, and how often its machines failed. */
public record LogAccount(LogSummary log) {
  /** Returns the columns and the rows that were used, then the rows left out, by reason. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Used "
            + Numbers.count(log.rowsUsed(), "row")
            + ": "
            + log.reading()
            + (log.unit() == null
                ? ". The log names no unit, so its numbers stand as they are."
                : ". Times are in " + log.unit() + "."));
    if (!log.leftOut().isEmpty()) {
      lines.add(
          log.leftOut().stream()
              .map(LogAccount::leftOut)
              .collect(joining("; ", "Left out: ", ".")));
    }
    return lines;
  }

  public String failures(Period period) {
    String unit = log.unit() == null ? "hours" : log.unit();
    return Numbers.count(period.failures(), "repair")
        + " began in the "
        + Numbers.literal(period.length(), 5)
        + " "
        + unit
        + " from "
        + period.from().replace('T', ' ')
        + " to "
        + period.to().replace('T', ' ')
        + ": "
        + Numbers.measure(period.failureRate())
        + " failures per "
        + unit.substring(0, unit.length() - 1)
        + ", or one every "
        + Numbers.literal(1 / period.failureRate(), 4)
        + " "
        + unit
        + "."
        + (isFiltered() ? " That counts only the rows that the filter keeps." : "");
  }

  /**
   * Returns the entry of a machines block, for machines that stood still while they were broken.
   */
  public static String failureLine(Period period, int machines) {
    return "failure exponential(mean = "
        + Numbers.literal(period.meanTimeToFailure(machines), 5)
        + ")";
  }

  public boolean isFiltered() {
    return log.leftOut().stream().anyMatch(rows -> rows.reason() == LogSummary.Reason.FILTERED);
  }

  private static String leftOut(LeftOut rows) {
    String why =
        switch (rows.reason()) {
          case TEXT -> "of titles, units or comments";
          case SUMMARY -> "of totals or averages";
          case FILTERED -> "by the filter";
          case NO_TIME -> "with no time";
          case NO_END -> "with no end";
          case NEGATIVE -> "with a negative time";
          case UNREADABLE -> "that cannot be read";
        };
    String places =
        rows.firstRows().stream()
            .map(String::valueOf)
            .collect(
                joining(
                    ", ",
                    rows.rows() == 1 ? " (row " : " (rows ",
                    rows.rows() > rows.firstRows().size() ? ", ...)" : ")"));
    return Numbers.count(rows.rows(), "row")
        + " "
        + why
        + (rows.reason() == LogSummary.Reason.FILTERED ? "" : places);
  }
}
