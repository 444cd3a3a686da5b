package org.mdp.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Branch and bound, within its default time limit. */
final class SearchBenchmark {
  private static final Path CASES = Path.of("benchmarks", "cases");

  private SearchBenchmark() {}

  /** Lists the cases whose reference is a range; those with a known optimum are summed up. */
  static void referenceCases() {
    Runs.warmSeconds(paperCases());
    Table.start(
        "Reference cases",
        "case",
        "task",
        "reference",
        "status",
        "cost",
        "lower bound",
        "nodes",
        "seconds");
    int known = 0;
    int proved = 0;
    double slowest = 0;
    for (String line : expected()) {
      String[] row = line.split(",", -1);
      TaskResult result = Runs.solve(Runs.only(Runs.read(CASES.resolve(row[0]), Map.of()), row[1]));
      double cost = requireNonNull(result.cost().value());
      if (cost < Double.parseDouble(row[2]) * (1 - 2e-6)
          || cost > Double.parseDouble(row[3]) * (1 + 2e-6)) {
        throw new IllegalStateException(cost + " is outside " + line);
      }
      if (row[2].equals(row[3])) {
        known++;
        proved += result.status() == Status.OPTIMAL ? 1 : 0;
        slowest = Math.max(slowest, result.run().seconds());
      } else {
        Table.line(
            "| %s | %s | %s to %s | %s | %.6f | %.6f | %,d | %.2f |",
            row[0],
            row[1],
            row[2],
            row[3],
            result.status().word(),
            cost,
            result.cost().lowerBound(),
            result.run().iterations(),
            result.run().seconds());
      }
    }
    Table.line(
        "%nOf the %d other rows %d are proved optimal, the slowest in %.3f s.",
        known, proved, slowest);
  }

  static void paperAndCrew() {
    Table.line(
        "%nThe paper's nine cases, all proved optimal: %.3f s together.",
        Runs.warmSeconds(paperCases()));
    Shop crew = Runs.model("crew").shop();
    List<Expression> values = new ArrayList<>(List.of(Expression.ShopValue.BROKEN));
    crew.servers()
        .forEach(
            server ->
                values.add(new Expression.ServerValue(server.name(), Expression.Attribute.STATUS)));
    Table.start(
        "Crew under an observation",
        "observing",
        "method",
        "status",
        "cost",
        "lower bound",
        "gap",
        "iterations",
        "seconds");
    bothMethods(crew, new Observation("broken and the statuses", values, false));
    bothMethods(crew, new Observation("broken", values.subList(0, 1), false));
    Shop finishing =
        crew.withServers(
            crew.servers().stream()
                .map(server -> server.withSwitchOff(SwitchOff.AFTER_REPAIR))
                .toList());
    bothMethods(finishing, new Observation("broken and the statuses, afterRepair", values, false));
  }

  private static void bothMethods(Shop crew, Observation seen) {
    for (Method method : List.of(Method.BEST, Method.HORDIJK_LOEVE)) {
      SolverInput input = SolverInput.of("Crew", crew, new Task.Solve("partial", seen, method));
      TaskResult result =
          Solver.solve(
                  input, SolveOptions.defaults().withTimeLimit(SolveOptions.DEFAULT_SEARCH_TIME))
              .results()
              .get(0);
      Table.line(
          "| %s | %s | %s | %.6f | %.6f | %.2f %% | %,d | %.1f |",
          seen.name(),
          result.run().method(),
          result.status().word(),
          requireNonNull(result.cost().value()),
          result.cost().lowerBound(),
          100 * result.cost().gap(),
          result.run().iterations(),
          result.run().seconds());
    }
  }

  private static Runnable paperCases() {
    Path paper = Path.of("examples", "repair-shop.mdpm");
    List<SolverInput> inputs =
        IntStream.rangeClosed(0, 8)
            .mapToObj(
                spares ->
                    Runs.only(
                        Runs.read(paper, Map.of("spareCount", Integer.toString(spares))),
                        "partial"))
            .toList();
    return () -> inputs.forEach(Runs::prove);
  }

  private static List<String> expected() {
    try {
      return Files.readAllLines(CASES.resolve("expected.csv")).stream().skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
