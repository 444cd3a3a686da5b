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
    description = "Find the cheapest policies, and the cost of your own.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = "%nCtrl-C stops a solve, and still gives the finished points and the bounds so far.")
final class SolveCommand implements Runnable {
  private final Console console;
  private final Interruption interruption;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Models, solver inputs (.json) or Storm's processes (.drn).")
  List<Path> files = new ArrayList<>();

  @Mixin ModelFlags modelFlags = new ModelFlags();

  @Option(names = "--policy", description = "List the decision for all that can be observed.")
  boolean policy;

  @Mixin OutputFlags outputFlags = new OutputFlags();
  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin WorkFlags workFlags = new WorkFlags(solverFlags);

  SolveCommand(Console console, Interruption interruption) {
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
            solverFlags.options().withPolicyRows(policy))
        .run(files, modelFlags);
  }
}
