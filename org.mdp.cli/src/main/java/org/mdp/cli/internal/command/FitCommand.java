package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.report.TextReport;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.json.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Fit a repair time to a log of observed times.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class FitCommand implements Runnable {
  private final Console console;

  @Parameters(paramLabel = "DATA", description = "A CSV file, or a time on each line.")
  Path file = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of times, where there are several.")
  @Nullable String column;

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
    FileKind.TABLE.expect(file, "a log of repair times");
    try {
      FittedTime fit = Fitting.ofFile(file, column, phases);
      console.print(
          json ? ResultJson.write(fit, TextReport.modelLine(fit)) : TextReport.render(fit));
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    } catch (InvalidInputException e) {
      throw new Refusal(ExitStatus.INVALID_INPUT, file, String.valueOf(e.getMessage()));
    }
  }
}
