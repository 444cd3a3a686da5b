package org.mdp.benchmarks;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.List;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.result.Cost;

/**
 * The default method against textbook value iteration in C++, of which only the sweeps are timed.
 */
final class NativeBenchmark {
  private static final String PROGRAM = "benchmarks/target/textbook";

  private NativeBenchmark() {}

  static void run() {
    String compiler = System.getenv().getOrDefault("CXX", "c++");
    try {
      Programs.run(
          new ProcessBuilder(
              compiler, "-O3", "-march=native", "-o", PROGRAM, "benchmarks/baseline/textbook.cpp"));
    } catch (UncheckedIOException e) {
      Table.line(
          "%nThe native baseline is left out: there is no %s. CXX names a compiler.", compiler);
      return;
    }
    Table.start(
        "Against native value iteration",
        "model",
        "native, s",
        "warm, s",
        "ratio",
        "whole command, s",
        "ratio");
    for (String name : List.of("crew", "fleet", "plant")) {
      File shop = new File("benchmarks/baseline/" + name + ".txt");
      // It prints the states, choices, sweeps, lower bound, upper bound and seconds.
      String[] printed =
          Programs.run(new ProcessBuilder(PROGRAM).redirectInput(shop)).trim().split(" ", -1);
      double seconds = Double.parseDouble(printed[5]);
      SolverInput input = Runs.model(name);
      Cost cost = Runs.solve(input).cost();
      if (cost.upperBound() < Double.parseDouble(printed[3])
          || cost.lowerBound() > Double.parseDouble(printed[4])) {
        throw new IllegalStateException("the two programs disagree on " + name);
      }
      double warm = Runs.warmSeconds(() -> Runs.prove(input));
      List<String> solve = List.of("solve", "benchmarks/models/" + name + ".mdpm");
      double whole =
          Runs.medianSeconds(() -> Programs.mdpm(CommandBenchmark.LAUNCHER, "", solve), 5);
      Table.line(
          "| %s | %.1f | %.3f | %.0f | %.2f | %.0f |",
          name, seconds, warm, seconds / warm, whole, seconds / whole);
    }
  }
}
