package org.mdp.cli.internal.command;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mdp.cli.internal.io.Console;
import org.mdp.report.TextReport;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.result.ShopSize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print a model's errors, warnings and size, without solving it.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class CheckCommand implements Runnable {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models or solver inputs (.json).")
  List<Path> files = new ArrayList<>();

  @Mixin ModelFlags modelFlags = new ModelFlags();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    for (Path file : files) {
      console.attempt(() -> modelFlags.read(file, console).ifPresent(s -> printSize(file, s)));
    }
  }

  private void printSize(Path file, Study study) {
    study
        .inputs()
        .map(SolverInput::shop)
        .map(Solver::size)
        .max(Comparator.comparing(ShopSize::heapBytes).thenComparing(ShopSize::states))
        .ifPresent(largest -> printSize(file, study, largest));
  }

  private void printSize(Path file, Study study, ShopSize size) {
    int points = study.points().size();
    String sweep = points > 1 ? Numbers.count(points) + " sweep points; the largest has " : "";
    console.print(file + ": " + sweep + TextReport.render(size) + "\n");
    long heap = Runtime.getRuntime().maxMemory();
    if (size.heapBytes().compareTo(BigInteger.valueOf(heap)) > 0) {
      console.warn(file, "this is too large to solve in Java's heap of " + (heap >> 20) + " MB");
    }
  }
}
