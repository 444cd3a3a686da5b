package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.dsl.generator.prism.Prism;
import org.mdp.solver.Solver;
import org.mdp.solver.drn.Drn;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.TaskResult;

class PrismExportTest {
  /** Repairs that may drag on, so that stopping one pays; and names that PRISM would not take. */
  private static final String CREW =
      """
      machines 3 { spares 1  failure exponential(rate = 0.6) }
      server técnico[3] {
          repair coxian(rates = [5, 0.2], continue = [0.3])
          cost { repairing 20  activation 2  active 3 }
      }
      server module { repair erlang(phases = 2, rate = 3)  cost { repairing 60  activation 9 } }
      cost { lostProduction 100  waiting 4  fixed 1 }
      observation queue { broken }
      policy odd observing queue { técnico[max(1, min(working, broken))] on }
      solve full
      solve byQueue observing queue
      evaluate odd
      """;

  @TempDir Path folder;

  @Test
  void thePapersProcessHasItsStatesAndItsOptimum() throws IOException {
    TaskResult result = solve(process(Models.input(Models.PAPER).shop()));

    assertThat(result.run().states()).isEqualTo(599);
    assertThat(result.cost().value()).isCloseTo(181.977443, within(1e-6));
  }

  @Test
  void aProcessWithAGroupHasTheSolversStatesAndOptimum() throws IOException {
    SolverInput input = Models.input(CREW);
    TaskResult own = Solver.solve(input).results().get(0);
    String text = process(input.shop());

    TaskResult exported = solve(text);

    assertThat(text).isASCII().contains("tecnico_phase2 : [0..3]", "module_state : [OFF..2]");
    assertThat(exported.run().states()).isEqualTo(own.run().states());
    assertThat(exported.cost().value()).isCloseTo(own.cost().value(), within(1e-4));
  }

  @Test
  void theChainOfEachTaskCostsWhatTheTaskDoes() throws IOException {
    for (String model : new String[] {Models.PAPER, CREW}) {
      SolverInput input = Models.input(model);
      for (Task task : input.tasks()) {
        StringBuilder chain = new StringBuilder();
        Prism.write(input.shop(), task, SolveOptions.defaults(), chain);
        TaskResult own = Solver.solve(input.withTasks(List.of(task))).results().get(0);

        assertThat(solve(chain.toString()).cost().value())
            .as(task.name())
            .isCloseTo(own.cost().value(), within(1e-4));
      }
    }
  }

  static List<Path> wideShops() {
    return Models.filesIn("org.mdp.dsl.tests/src/test/resources/prism", ".mdpm");
  }

  @ParameterizedTest
  @MethodSource("wideShops")
  void everyFeatureCostsWhatTheSolverSays(Path model) throws IOException {
    SolverInput input = Models.input(Models.read(model));
    List<TaskResult> own = Solver.solve(input).results();
    assertThat(solve(process(input.shop())).cost().value())
        .isCloseTo(own.get(0).cost().value(), within(1e-4));

    for (int task = 0; task < own.size(); task++) {
      StringBuilder chain = new StringBuilder();
      Prism.write(input.shop(), input.tasks().get(task), SolveOptions.defaults(), chain);
      assertThat(solve(chain.toString()).cost().value())
          .isCloseTo(own.get(task).cost().value(), within(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource("wideShops")
  void everyCommandIsSoundAlsoWhereItIsNeverReached(Path model) throws IOException {
    String text = process(Models.input(Models.read(model)).shop());
    assertThat(text).isASCII();
    new PrismModel(text).checkEveryValuation();
  }

  @Test
  void theTextGrowsWithTheActionsButNotWithTheMachines() throws IOException {
    assertThat(process(Models.input(Models.paperWith("machines 8", "machines 900000")).shop()))
        .hasSizeLessThan(8000);
    Shop crowd = Models.input(CREW.replace("técnico[3]", "técnico[500]")).shop();
    assertThatThrownBy(() -> process(crowd))
        .isInstanceOf(ExportException.class)
        .hasMessageContaining("too many commands");
  }

  private static String process(Shop shop) throws IOException {
    StringBuilder out = new StringBuilder();
    Prism.write(shop, out);
    return out.toString();
  }

  private TaskResult solve(String prism) throws IOException {
    Path file = Files.writeString(folder.resolve("listed.drn"), new PrismModel(prism).toDrn());
    return Drn.solve(file, SolveOptions.defaults()).results().get(0);
  }
}
