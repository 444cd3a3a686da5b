package org.mdp.cli.internal.command;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.dsl.ide.ModelLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Serve an editor: the Language Server Protocol on standard streams.")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  /** Many clients add it unasked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "End when this process is gone.")
  @Nullable Long clientProcessId;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return clientProcessId == null
        ? ModelLanguageServer.serve(console.in(), console.rawOut())
        : ModelLanguageServer.serve(console.in(), console.rawOut(), clientProcessId);
  }
}
