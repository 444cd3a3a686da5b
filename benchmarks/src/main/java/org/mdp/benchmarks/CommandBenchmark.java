package org.mdp.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Whole commands, each in a new JVM, as a user runs them. */
final class CommandBenchmark {
  private CommandBenchmark() {}

  static void run() {
    // The first run builds, and stores the shared classes.
    mdpm("", "--version");
    Table.start("Whole commands", "command", "JAVA_OPTS", "seconds");
    time("", 9, "--version");
    time("", 9, "solve", "examples/repair-shop.mdpm");
    time("-Xmx256m", 5, "solve", "benchmarks/models/plant.mdpm");
    time("", 5, "solve", "benchmarks/models/mechanics.mdpm");
    time("-Xmx4g", 1, "solve", "benchmarks/models/works.mdpm");
  }

  private static void time(String options, int repeats, String... arguments) {
    double seconds = Runs.medianSeconds(() -> mdpm(options, arguments), repeats);
    Table.line("| `./mdpm %s` | %s | %.2f |", String.join(" ", arguments), options, seconds);
  }

  private static void mdpm(String options, String... arguments) {
    List<String> command = new ArrayList<>(List.of("./mdpm"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", options);
    try {
      int status = builder.start().onExit().join().exitValue();
      if (status != 0) {
        throw new IllegalStateException(String.join(" ", command) + " ended with status " + status);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
