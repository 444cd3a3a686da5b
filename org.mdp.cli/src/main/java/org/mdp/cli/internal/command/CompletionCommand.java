package org.mdp.cli.internal.command;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Print the completion script for bash and zsh.")
final class CompletionCommand implements Runnable {
  private final Console console;

  @Spec @Nullable CommandSpec spec;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.print(AutoComplete.bash(Console.PROGRAM, requireNonNull(spec).root().commandLine()));
  }
}
