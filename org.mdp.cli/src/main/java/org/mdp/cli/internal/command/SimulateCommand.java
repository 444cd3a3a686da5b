package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Interruption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Solve, then check each task's policy by simulation.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class SimulateCommand implements Runnable {
  private final Console console;
  private final Interruption interruption;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models or solver inputs (.json).")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same run (default: 1).")
  long seed = 1;

  @Mixin ModelFlags modelFlags = new ModelFlags();
  @Mixin OutputFlags outputFlags = new OutputFlags();
  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin WorkFlags workFlags = new WorkFlags(solverFlags);

  SimulateCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public void run() {
    new SolveRun(
            console,
            interruption,
            outputFlags,
            workFlags,
            solverFlags.options().withSimulation(seed))
        .run(files, modelFlags);
  }
}
