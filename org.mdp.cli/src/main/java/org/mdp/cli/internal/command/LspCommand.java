package org.mdp.cli.internal.command;

import java.util.concurrent.Callable;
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

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return ModelLanguageServer.serve(console.in(), console.rawOut());
  }
}
