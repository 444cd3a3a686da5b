package org.mdp.cli.internal.command;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.options.SolveOptions;
import picocli.CommandLine.Option;

/** The options that say how hard the solver tries. */
final class SolverFlags {
  /** Thirty years is as good as no limit, and far from overflowing a count of nanoseconds. */
  private static final double LONGEST_SECONDS = 1e9;

  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--tolerance",
      paramLabel = "GAP",
      description = "The relative gap between the bounds that counts as optimal (default: 1e-6).")
  @Nullable Double tolerance;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each task (default: 30 for a search under an observation, else none).")
  @Nullable Double seconds;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "For each task: the most iterations, or nodes of a search.")
  @Nullable Long iterations;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: one for each core).")
  @Nullable Integer threads;

  SolveOptions options() {
    SolveOptions options = SolveOptions.defaults();
    try {
      if (tolerance != null) {
        options = options.withTolerance(tolerance);
      }
      if (seconds != null) {
        long nanos = (long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1e9);
        options = options.withTimeLimit(Duration.ofNanos(nanos));
      }
      if (iterations != null) {
        options = options.withIterationLimit(iterations);
      }
      return threads == null ? options : options.withThreads(Math.min(threads, MOST_THREADS));
    } catch (IllegalArgumentException e) {
      throw Refusal.usage(String.valueOf(e.getMessage()));
    }
  }
}
