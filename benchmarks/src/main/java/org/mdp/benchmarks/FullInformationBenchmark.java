package org.mdp.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.TaskResult;

/** The default method for full information. Every time includes the measures and the rules. */
final class FullInformationBenchmark {
  private static final List<String> MODELS = List.of("crew", "fleet", "plant");

  private FullInformationBenchmark() {}

  static void speed() {
    Table.start(
        "Warm solves",
        "model",
        "states",
        "cost",
        "gap",
        "improvements",
        "seconds",
        "on one thread");
    for (String name : List.of("crew", "fleet", "plant", "mechanics", "works")) {
      SolverInput input = Runs.model(name);
      double seconds = Runs.warmSeconds(() -> Runs.solve(input));
      double alone =
          Runs.medianSeconds(() -> Solver.solve(input, SolveOptions.defaults().withThreads(1)), 5);
      TaskResult result = Runs.solve(input);
      Table.line(
          "| %s | %,d | %.6f | %.0e | %d | %.3f | %.3f |",
          name,
          result.run().states(),
          requireNonNull(result.cost().value()),
          result.cost().gap(),
          result.run().iterations(),
          seconds,
          alone);
    }
  }

  static void againstValueIteration() {
    Table.start(
        "Against valueIteration",
        "model",
        "iterations",
        "valueIteration, s",
        "default, s",
        "ratio");
    for (String name : List.of("crew", "fleet", "plant")) {
      SolverInput input = Runs.model(name);
      double seconds = Runs.warmSeconds(() -> Runs.solve(input));
      Run iterated =
          Runs.solve(input.withTasks(List.of(new Task.Solve("full", null, Method.VALUE_ITERATION))))
              .run();
      Table.line(
          "| %s | %,d | %.1f | %.3f | %.0f |",
          name, iterated.iterations(), iterated.seconds(), seconds, iterated.seconds() / seconds);
    }
  }

  static void scaling() {
    Table.start(
        "Ten times the machines", "model", "states", "seconds", "times", "live heap, MB", "times");
    for (String name : MODELS) {
      SolverInput input = Runs.model(name);
      Shop shop = input.shop();
      Shop longer =
          new Shop(
              10 * shop.machines(),
              shop.spares(),
              shop.failureRate() / 10,
              shop.servers(),
              shop.costs());
      SolverInput larger = SolverInput.of(name, longer, Task.full("full"));
      double seconds = Runs.warmSeconds(() -> Runs.solve(input));
      double largerSeconds = Runs.medianSeconds(() -> Runs.solve(larger), 3);
      double heap = LiveHeap.peakMegabytes(() -> Runs.prove(input), seconds);
      double largerHeap = LiveHeap.peakMegabytes(() -> Runs.prove(larger), largerSeconds);
      Table.line(
          "| %s | %,d | %.2f | %.1f | %.1f to %.0f | %.1f |",
          name,
          Solver.size(longer).states(),
          largerSeconds,
          largerSeconds / seconds,
          heap,
          largerHeap,
          largerHeap / heap);
    }
  }
}
