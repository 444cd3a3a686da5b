package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.report.TextReport;
import org.mdp.report.internal.content.LogAccount;
import org.mdp.report.internal.text.FitText;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.log.LogOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Fit a repair time to a maintenance log.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class FitCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "DATA",
      description = "A CSV file, an .xlsx workbook, or a time on each line.")
  Path file = Path.of("");

  @Mixin LogFlags log = new LogFlags();

  @Option(
      names = "--machines",
      paramLabel = "N",
      description = "How many machines the log covers; with --start, gives their failure line.")
  @Nullable Integer machines;

  @Option(
      names = "--phases",
      paramLabel = "N",
      description = "How many phases (default: as many as the data supports).")
  @Nullable Integer phases;

  @Option(names = "--json", description = "Print the fit as JSON, on one line.")
  boolean json;

  FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (phases != null && (phases < 1 || phases > Fitting.MAX_PHASES)) {
      throw Refusal.usage("--phases must be from 1 to " + Fitting.MAX_PHASES + ", not " + phases);
    }
    if (machines != null && (machines < 1 || log.start == null)) {
      throw Refusal.usage("--machines must be 1 or more, and needs --start to count the failures");
    }
    LogOptions options = log.options();
    FileKind.TABLE.expect(file, "a log of repair times");
    try {
      FittedTime fit = Fitting.ofLog(file, options, phases);
      String failureLine = machines == null ? null : failureLine(fit, machines);
      if (json) {
        fit.warnings().forEach(warning -> console.warn(file, warning));
        console.print(ResultJson.write(fit, TextReport.modelLine(fit), failureLine));
      } else {
        console.print(FitText.of(fit, machines));
      }
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    } catch (InvalidInputException e) {
      throw new Refusal(ExitStatus.INVALID_INPUT, file, String.valueOf(e.getMessage()));
    }
  }

  private static String failureLine(FittedTime fit, int machines) {
    LogSummary.Period period = fit.log() == null ? null : fit.log().period();
    if (period == null) {
      throw new InvalidInputException(
          "a failure rate needs several repairs with dates; if theirs can be read in two ways, say"
              + " --dates day-first or --dates month-first");
    }
    if (period.meanTimeToFailure(machines) <= 0) {
      throw new InvalidInputException(
          "the repairs take longer than --machines "
              + machines
              + " allows: on average over "
              + (long) (period.downtime() / period.length())
              + " were under way");
    }
    return LogAccount.failureLine(period, machines);
  }
}
