package org.mdp.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole commands, each in a new JVM, as a user runs them. */
final class CommandBenchmark {
  static final String LAUNCHER = "./mdpm";

  /** The launcher of another version, which is then timed in turns with this one. */
  private static final @Nullable String OTHER = System.getenv("MDPM_OTHER");

  private CommandBenchmark() {}

  static void run() {
    // The first run builds, and stores the shared classes.
    Programs.mdpm(LAUNCHER, "", List.of("--version"));
    Table.start("Whole commands", "command", "JAVA_OPTS", "seconds", "MDPM_OTHER, s");
    time("", 9, "--version");
    time("", 9, "solve", "examples/repair-shop.mdpm");
    time("", 5, "solve", "benchmarks/models/crew.mdpm");
    time("", 5, "solve", "benchmarks/models/fleet.mdpm");
    time("", 5, "solve", "benchmarks/models/mechanics.mdpm");
    time("-Xmx256m", 5, "solve", "benchmarks/models/plant.mdpm");
    time("-Xmx4g", 1, "solve", "benchmarks/models/works.mdpm");
  }

  static void inLittleMemory() {
    Table.start("Works in a small heap", "machines", "JAVA_OPTS", "threads", "seconds");
    timeWorks("420", "0.036", "-Xmx900m", "1");
    timeWorks("420", "0.036", "-Xmx900m", "2");
    timeWorks("4400", "0.00344", "-Xmx9g", "2");
  }

  private static void timeWorks(String machines, String rate, String heap, String threads) {
    List<String> arguments =
        List.of(
            "solve",
            "benchmarks/models/works.mdpm",
            "--set",
            "lineSize=" + machines,
            "--set",
            "failureRate=" + rate,
            "--threads",
            threads);
    Table.line(
        "| %s | %s | %s | %.1f |",
        machines, heap, threads, Programs.mdpm(LAUNCHER, heap, arguments));
  }

  private static void time(String options, int repeats, String... arguments) {
    double[] own = new double[repeats];
    double[] other = new double[repeats];
    for (int run = 0; run < repeats; run++) {
      own[run] = Programs.mdpm(LAUNCHER, options, List.of(arguments));
      other[run] = OTHER == null ? Double.NaN : Programs.mdpm(OTHER, options, List.of(arguments));
    }
    Arrays.sort(own);
    Arrays.sort(other);
    Table.line(
        "| `./mdpm %s` | %s | %.2f | %.2f |",
        String.join(" ", arguments), options, own[repeats / 2], other[repeats / 2]);
  }
}
