package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** The shops of benchmarks/cases, from their models to their reference costs. */
class ReferenceCasesTest {
  private static final double TOLERANCE = 2e-6;

  /** Enough for a policy and a bound; the benchmark lets these searches run on. */
  private static final int OPEN_CASE_NODES = 50;

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(files = "../benchmarks/cases/expected.csv", numLinesToSkip = 1)
  void theCostIsInItsRange(String file, String task, double atLeast, double atMost)
      throws IOException {
    SolverInput input =
        Models.input(
            ModelCompiler.compile(
                Models.PROJECT.resolve("benchmarks/cases").resolve(file), Map.of()));
    boolean closed = atLeast == atMost;
    SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));

    TaskResult result =
        Solver.solve(
                input.withTasks(
                    input.tasks().stream().filter(one -> one.name().equals(task)).toList()),
                closed ? options : options.withIterationLimit(OPEN_CASE_NODES))
            .results()
            .get(0);

    assertThat(result.cost().value()).isGreaterThanOrEqualTo(atLeast * (1 - TOLERANCE));
    assertThat(result.cost().lowerBound()).isLessThanOrEqualTo(atMost * (1 + TOLERANCE));
    if (closed) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost().value()).isLessThanOrEqualTo(atMost * (1 + TOLERANCE));
    }
  }
}
