package org.mdp.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import picocli.CommandLine.Option;

/** The flags that say which times to take from a log. */
final class LogFlags {
  @Option(names = "--column", paramLabel = "NAME", description = "The column of durations.")
  @Nullable String column;

  @Option(
      names = "--start",
      paramLabel = "NAME",
      description = "The column in which repairs begin.")
  @Nullable String start;

  @Option(names = "--end", paramLabel = "NAME", description = "The column in which they end.")
  @Nullable String end;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of --column, such as minutes, where its cells name none.")
  @Nullable String unit;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Only these rows, as in \"crew = own\" or \"status != cancelled\". Repeatable.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--open",
      paramLabel = "CONDITION",
      description = "The repairs that had not ended, as in \"status = open\". Repeatable.")
  List<String> open = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "NAME",
      description = "The column that says how many repairs a row stands for.")
  @Nullable String count;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook (default: the only one with data).")
  @Nullable String sheet;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first, month-first or year-first, where the dates do not show it.")
  @Nullable String dates;

  @Option(
      names = "--skip-bad-rows",
      description = "Leave out negative and unreadable times, and count them.")
  boolean skipBadRows;

  @Option(
      names = "--time-in",
      paramLabel = "UNIT",
      description = "The unit of the fit (default: hours).")
  String timeIn = "hours";

  LogOptions options() {
    TimeUnit target =
        TimeUnit.named(timeIn)
            .orElseThrow(
                () ->
                    Refusal.usage(
                        "--time-in is one of " + String.join(", ", LogOption.UNIT.choices())));
    try {
      LogOptions options =
          LogOptions.none()
              .forCommandLine()
              .convertingTo(target)
              .with(LogOption.COLUMN, column)
              .with(LogOption.START, start)
              .with(LogOption.END, end)
              .with(LogOption.UNIT, unit)
              .with(LogOption.COUNT, count)
              .with(LogOption.SHEET, sheet)
              .with(LogOption.DATES, dates)
              .with(LogOption.BAD_ROWS, skipBadRows ? "skip" : null);
      for (String condition : where) {
        options = options.with(LogOption.WHERE, condition);
      }
      for (String condition : open) {
        options = options.with(LogOption.OPEN, condition);
      }
      options.check();
      return options;
    } catch (InvalidInputException e) {
      throw Refusal.usage(String.valueOf(e.getMessage()));
    }
  }
}
