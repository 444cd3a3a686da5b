package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.StarterModel;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Every model that the project ships compiles, and every example solves. */
class ExamplesTest {
  /** A count, not a time, so that a slow machine gets the same results. */
  private static final SolveOptions SHORT_SEARCH = SolveOptions.defaults().withIterationLimit(100);

  static List<Path> examples() {
    return Models.filesIn("examples", ".mdpm");
  }

  static List<Path> benchmarks() {
    return Models.filesIn("benchmarks", ".mdpm");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsCleanAndSolves(Path file) throws IOException {
    assertCleanAndSolves(Models.read(file), ModelCompiler.compile(file, Map.of()));
  }

  @Test
  void theStarterIsCleanAndSolves() {
    assertCleanAndSolves(StarterModel.text(), Models.compile(StarterModel.text()));
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  void aBenchmarkModelCompiles(Path file) throws IOException {
    assertThat(ModelCompiler.compile(file, Map.of()).diagnostics())
        .noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  @Test
  void thePapersShopCostsWhatThePaperSays() {
    List<TaskResult> results = Solver.solve(Models.input(Models.PAPER)).results();

    assertThat(results.get(0).cost().value()).isCloseTo(181.977443, within(1e-6));
    assertThat(results.get(1).cost().value()).isCloseTo(182.632901, within(1e-6));
  }

  private static void assertCleanAndSolves(String text, Compilation compiled) {
    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(ModelFormatter.format(text)).contains(text);
    for (Study.Point point : Models.study(compiled).points()) {
      SolverInput input = ((Study.Ready) point).input();
      for (Task task : input.tasks()) {
        boolean searches =
            task instanceof Task.Solve solve
                && solve.observation() != null
                && solve.method() == Method.BEST;

        ModelResult solved =
            Solver.solve(
                input.withTasks(List.of(task)), searches ? SHORT_SEARCH : SolveOptions.defaults());

        assertThat(solved.failures()).isEmpty();
        assertThat(solved.results().get(0).status()).isNotEqualTo(Status.NOT_CONVERGED);
        assertThat(solved.results().get(0).cost().value()).isNotNull().isFinite();
      }
    }
  }
}
