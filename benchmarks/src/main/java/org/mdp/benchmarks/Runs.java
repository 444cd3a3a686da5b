package org.mdp.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Reads models and times their solves. */
final class Runs {
  private static final double WARM_UP_SECONDS = 5;
  private static final int REPEATS = 5;

  private Runs() {}

  static SolverInput model(String name) {
    return read(Path.of("benchmarks", "models", name + ".mdpm"), Map.of());
  }

  static SolverInput read(Path file, Map<String, String> overrides) {
    try {
      Study study = ModelCompiler.compile(file, overrides).study().orElseThrow();
      return ((Study.Ready) study.points().get(0)).input();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SolverInput only(SolverInput input, String task) {
    return input.withTasks(
        input.tasks().stream().filter(each -> each.name().equals(task)).toList());
  }

  static TaskResult solve(SolverInput input) {
    return Solver.solve(input).results().get(0);
  }

  /** A solve that stops short would pass for a quick or a small one. */
  static void prove(SolverInput input) {
    Status status = solve(input).status();
    if (status != Status.OPTIMAL) {
      throw new IllegalStateException(input.model() + " ended " + status.word());
    }
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median of five runs, after some seconds of runs that are not counted. */
  static double warmSeconds(Runnable work) {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += seconds(work);
    }
    return medianSeconds(work, REPEATS);
  }

  static double medianSeconds(Runnable work, int repeats) {
    double[] times = new double[repeats];
    Arrays.setAll(times, run -> seconds(work));
    Arrays.sort(times);
    return times[repeats / 2];
  }
}
