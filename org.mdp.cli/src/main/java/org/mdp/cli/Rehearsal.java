package org.mdp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.mdp.cli.internal.command.Mdpm;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Interruption;

/** Goes through the usual commands in a scratch folder, for the launcher to store their classes. */
final class Rehearsal {
  /** The starter model lacks these usual things: more phases, and a task that sees everything. */
  private static final String FULL_INFORMATION =
      """
      server rehearsed { repair coxian(rates = [9, 9], continue = [0.5])  cost { repairing 500 } }
      solve everything
      """;

  /** A shop just large enough to take the paths of a large one: iteration, and simple rules. */
  private static final String LARGE =
      """
      model Large
      machines 40 { spares 4  failure exponential(rate = 0.2) }
      server a { repair erlang(phases = 6, rate = 12)  cost { repairing 90  activation 10 } }
      server b { repair erlang(phases = 7, rate = 25)  cost { repairing 400  activation 10 } }
      server c { repair erlang(phases = 4, rate = 12)  cost { repairing 180  active 5 } }
      server d { repair coxian(rates = [4, 0.5], continue = [0.1])  cost { activation 40 } }
      cost { lostProduction 200  waiting 10 }
      solve everything
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String model = folder.resolve("shop.mdpm").toString();
    run("new", model);
    run("check", model);
    run("format", "--check", model);
    run("generate", model, "--out", folder.toString());
    run("solve", model, "--html", folder.resolve("shop.html").toString());
    Files.writeString(Path.of(model), FULL_INFORMATION, StandardOpenOption.APPEND);
    run("solve", model, "--max-iterations", "20");
    run("solve", Files.writeString(folder.resolve("large.mdpm"), LARGE).toString());
    Main.main(new String[] {"solve", folder.resolve("shop.json").toString(), "--json"});
  }

  private static void run(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    Mdpm.run(console, new Interruption(), arguments);
  }
}
