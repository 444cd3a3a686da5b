package org.mdp.solver.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was taken from a repair log, and what was not.
 *
 * @param columns those that gave the times
 * @param reading the columns, sheet and filters in words, such as "column 'hours'"
 * @param unit of the times and of the period, such as "hours"; null where the log names none
 * @param period null where the repairs have no dates
 */
public record LogSummary(
    List<String> columns,
    String reading,
    @Nullable String unit,
    int rowsUsed,
    List<LeftOut> leftOut,
    @Nullable Period period) {
  public LogSummary {
    columns = List.copyOf(columns);
    leftOut = List.copyOf(leftOut);
  }

  /** Why a row gave no time. */
  public enum Reason {
    /** A title, a row of units, a comment or another line of text. */
    TEXT,
    /** A total, an average or the like. */
    SUMMARY,
    /** It does not meet the filter. */
    FILTERED,
    /** Its time or its start is empty, or it stands for no repair. */
    NO_TIME,
    /** It has a start but no end, and is not marked as open. */
    NO_END,
    NEGATIVE,
    UNREADABLE
  }

  /** How many rows were left out for one reason, and the numbers of the first few. */
  public record LeftOut(Reason reason, int rows, List<Integer> firstRows) {
    public LeftOut {
      firstRows = List.copyOf(firstRows);
    }
  }

  /**
   * The time from the first start to the last start or end, and the failures in it.
   *
   * @param from an ISO date, as is {@code to}
   * @param failures the repairs that began, also those that gave no time
   * @param downtime the sum of the times used
   */
  public record Period(String from, String to, double length, long failures, double downtime) {
    /** The failures of all machines together, per unit of time. */
    public double failureRate() {
      return failures / length;
    }

    /** The mean time that one of so many machines works until it fails, if none is replaced. */
    public double meanTimeToFailure(int machines) {
      return (machines * length - downtime) / failures;
    }
  }
}
