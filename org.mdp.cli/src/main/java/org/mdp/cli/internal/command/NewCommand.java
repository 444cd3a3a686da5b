package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.OutputFile;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.dsl.StarterModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a starter model.")
final class NewCommand implements Runnable {
  private final Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A file that does not exist yet. Without one, the model is printed.")
  @Nullable Path file;

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (file == null) {
      console.print(StarterModel.text());
      return;
    }
    FileKind.MODEL.expect(file, "a name such as shop.mdpm");
    OutputFile model = OutputFile.at(file, List.of());
    if (model.exists()) {
      throw Refusal.usage(file, "this exists already: name a new file");
    }
    model.write(StarterModel.text());
    console.say("Wrote " + file + ". Edit it, then give it to 'mdpm solve'.");
  }
}
