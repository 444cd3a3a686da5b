package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.cli.Models.PAPER;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/**
 * The shop of Rodrigues and Carvalho (2001), through the command line. The paper prints 181.98 and
 * 182.63; the further digits come from an independent model of the same system.
 */
class PaperTest {
  private static final String PAPER_METHODS =
      """
      observation always { broken, slow.status, fast.status } decide at every event
      solve iterated using valueIteration
      solve local observing always using hordijkLoeve
      """;

  @TempDir Path folder;

  @Test
  void printsBothCostsInAFewLines() {
    Outcome outcome = mdpm("solve", PAPER).exits(0);
    assertThat(outcome.out()).contains("181.98", "182.63", "0.36", "slow", "fast");
    assertThat(outcome.out().lines()).hasSizeLessThan(120);
    assertThat(outcome.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 342.435195, 342.435195",
    "1, 249.040660, 249.940290",
    "2, 208.226920, 212.171617",
    "3, 190.299936, 190.959001",
    "4, 181.977443, 182.632901",
    "5, 178.228231, 178.314578",
    "6, 176.795618, 177.169328",
    "7, 176.310962, 176.596296",
    "8, 176.181694, 176.413422"
  })
  void provesTheCostAtEachNumberOfSpares(int spares, double full, double hidden) {
    Outcome outcome = mdpm("solve", PAPER, "--json", "--set", "spareCount=" + spares).exits(0);
    assertThat(outcome.costs().get(0)).isCloseTo(full, withinPercentage(1e-4));
    assertThat(outcome.costs().get(1)).isCloseTo(hidden, withinPercentage(1e-4));
    assertThat(outcome.result().results()).allMatch(each -> each.status() == Status.OPTIMAL);
  }

  @Test
  void givesTheMeasuresAndOnRequestEveryDecision() {
    Outcome outcome = mdpm("solve", PAPER, "--json", "--policy", "--task", "partial").exits(0);
    assertThat(outcome.result().results()).hasSize(1);
    Measures measures = outcome.result().results().get(0).measures();
    assertThat(measures.meanBroken()).isCloseTo(1.8523136, within(1e-6));
    assertThat(measures.servers().get("fast").activationRate()).isCloseTo(0.3051859, within(1e-6));
    assertThat(outcome.out())
        .contains(
            "{\"when\": {\"broken\": 3, \"slow.status\": \"busy\", \"fast.status\": \"off\"}");
    assertThat(mdpm("solve", PAPER, "--json").out())
        .contains("\"states\": 599")
        .doesNotContain("\"policy\":");
  }

  @Test
  void thePapersMethodsFindItsCycleAtThreeSpares() throws IOException {
    Path model = Models.paperWith(folder, PAPER_METHODS);
    List<TaskResult> results =
        mdpm("solve", model, "--json", "--set", "spareCount=3").exits(0).result().results();
    assertThat(results.get(2).cost().value()).isCloseTo(190.299936, withinPercentage(1e-4));
    assertThat(results.get(3).cost().value()).isCloseTo(190.959001, withinPercentage(1e-4));
    assertThat(results.get(3).status()).isEqualTo(Status.LOCAL);
    assertThat(results.get(3).run().period()).isEqualTo(2);
  }

  @Test
  void anIterationLimitGivesBoundsAndStatusThree() throws IOException {
    Path model = Models.paperWith(folder, PAPER_METHODS);
    TaskResult result =
        mdpm("solve", model, "--json", "--task", "iterated", "--max-iterations", 20)
            .exits(3, "'iterated' stopped before it converged")
            .result()
            .results()
            .get(0);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(181.977443).isBetween(result.cost().lowerBound(), result.cost().upperBound());
  }

  @Test
  void aSearchThatIsCutShortIsBoundedAndSucceeds() {
    TaskResult result =
        mdpm("solve", PAPER, "--json", "--task=partial", "--set=spareCount=2", "--max-iterations=1")
            .exits(0)
            .result()
            .results()
            .get(0);
    assertThat(result.status()).isEqualTo(Status.BOUNDED);
    assertThat(212.171617).isBetween(result.cost().lowerBound(), result.cost().upperBound() + 1e-6);
  }

  @Test
  void aSimulationAgreesAndFollowsItsSeed() {
    Simulation simulation = simulate(7);
    Simulation.Estimate cost = simulation.estimates().get(0);
    assertThat(cost.mean()).isCloseTo(181.977443, within(2 * cost.halfWidth()));
    assertThat(simulate(7)).isEqualTo(simulation);
    assertThat(simulate(8).estimates()).isNotEqualTo(simulation.estimates());
  }

  private static Simulation simulate(int seed) {
    Outcome outcome = mdpm("simulate", PAPER, "--json", "--task", "full", "--seed", seed).exits(0);
    return outcome.result().results().get(0).simulation();
  }
}
