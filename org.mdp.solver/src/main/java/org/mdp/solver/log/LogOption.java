package org.mdp.solver.log;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.input.TimeUnit;

/** What can be said about a repair log. A column is given by its name, or its number from 1. */
public enum LogOption {
  /** The column of durations. */
  COLUMN("column"),
  /** The column of the dates or times at which repairs began; two are joined by {@code +}. */
  START("start"),
  /** The column of the dates or times at which repairs ended. */
  END("end"),
  /** The unit of the durations whose cells or rows name none. */
  UNIT("unit"),
  /** A condition such as {@code crew = own}, or with {@code !=}. A row must meet all of them. */
  WHERE("where"),
  /** A condition on the rows whose repairs had not ended. One that holds is enough. */
  OPEN("open"),
  /** The column that says how many repairs a row stands for. */
  COUNT("count"),
  /** The name of a workbook's sheet, or its number from 1. */
  SHEET("sheet"),
  /** How dates such as 03/04/2024 are written. */
  DATES("dates"),
  /** Whether a negative or unreadable time is an error, or is left out and counted. */
  BAD_ROWS("badRows");

  private final String word;

  LogOption(String word) {
    this.word = word;
  }

  /** The word by which an argument of {@code fit(...)} names it. */
  public String word() {
    return word;
  }

  /** The values that it can have; empty where they depend on the file. */
  public List<String> choices() {
    return switch (this) {
      case UNIT -> Arrays.stream(TimeUnit.values()).map(TimeUnit::plural).toList();
      case DATES -> List.of("day-first", "month-first", "year-first");
      case BAD_ROWS -> List.of("skip", "refuse");
      default -> List.of();
    };
  }

  /** Whether it is a condition on rows, and so may be given several times. */
  public boolean isCondition() {
    return this == WHERE || this == OPEN;
  }
}
