package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mdp.report.Sample.model;
import static org.mdp.solver.result.Comparison.Kind.SAVING;
import static org.mdp.solver.result.Comparison.Kind.SIGHT;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

class TextReportTest {
  private final Sample full = new Sample("full", 200);

  /** The report with its layout taken out, so that a test can quote whole sentences and rows. */
  private static String words(Sample... samples) {
    return TextReport.render(model(samples)).replaceAll("\\s+", " ");
  }

  @Test
  void theAnswerComesFirstWithItsStatusAndBounds() {
    assertThat(words(new Sample("full", 181.977443).at("lambda", 0.1 + 0.2)))
        .startsWith("Shop (lambda = 0.3)")
        .containsSubsequence("full 181.98 optimal 181.9774 to 181.9775", "Policy of full");
  }

  @Test
  void costsAndMeasuresStandSideBySide() {
    assertThat(words(full, new Sample("other", 400)))
        .contains("Repairing 100.00 200.00 Total 200.00 400.00", "Line is full 75.00% 75.00%")
        .contains("Time from failure to return - -", "slow other 81.86% 100.00% 0.3923 1.600")
        .doesNotContain("Fixed");
  }

  @Test
  void notSeeingIsPricedInPercent() {
    assertThat(words(full, new Sample("blind", 201).against(SIGHT, full)))
        .containsSubsequence("blind", "0.50% more", "full", "everything", "1.00 per")
        .doesNotContain("not proved");
  }

  @Test
  void aFinerObservationIsGivenItsWorth() {
    Sample fine = new Sample("fine", 200);
    fine.observation = "statuses";
    assertThat(words(fine, new Sample("coarse", 210).against(SIGHT, fine)))
        .containsSubsequence("finer", "10.00 per");
  }

  @Test
  void aChainOfObservationsIsComparedStepByStep() {
    Sample fine = new Sample("fine", 202).against(SIGHT, full);
    fine.observation = "statuses";
    assertThat(
            words(full, fine, new Sample("coarse", 210).against(SIGHT, full).against(SIGHT, fine)))
        .contains("1.00% more than full", "3.96% more than fine")
        .doesNotContain("5.00% more");
  }

  @Test
  void aDifferenceWithinTheBoundsIsNoDifference() {
    assertThat(words(full, new Sample("blind", 200.000002).against(SIGHT, full)))
        .containsSubsequence("blind", "same", "full")
        .doesNotContain("% more");
  }

  @Test
  void aFigureThatRestsOnABoundedResultSaysSo() {
    Sample blind = new Sample("blind", 220).open(Status.BOUNDED, 205.5).against(SIGHT, full);
    assertThat(words(full, blind))
        .containsSubsequence("blind", "bounded", "not proved")
        .contains("between 5.49 and 20.1", "could save at most 6.6%");
  }

  @Test
  void aSavingAgainstABoundedResultIsAtLeastWhatWasFound() {
    full.open(Status.BOUNDED, 190);
    Sample current = new Sample("current", 250).against(SAVING, full);
    current.status = Status.EVALUATED;
    assertThat(words(full, current))
        .containsSubsequence("current", "25.00% more", "50.00", "49.9 and 60.0");
  }

  @Test
  void hordijkLoeveGivesItsPeriod() {
    full.open(Status.LOCAL, 190).period = 2;
    assertThat(words(full)).contains("200.00 local", "(period 2)", "local optimum");
  }

  @Test
  void aRunThatDidNotConvergeShowsWhatItsPolicyCostsAndEntersNoComparison() {
    full.open(Status.NOT_CONVERGED, 150);
    assertThat(words(full, new Sample("blind", 210).against(SIGHT, full)))
        .contains("full 200.00 not converged 150.0000 to 200.0001", "at most 26%")
        .contains("Cost by kind full (not converged)")
        .doesNotContain("more than full");
  }

  @Test
  void aResultWithNothingButBoundsIsStillReported() {
    full.status = Status.NOT_CONVERGED;
    full.cost = new Cost(null, 0, Double.POSITIVE_INFINITY);
    full.detailed = false;
    assertThat(words(full)).contains("0 to infinity").doesNotContain("Policy of", "Cost by kind");
  }

  @Test
  void aStoppedRunSaysWhatIsKnownSoFar() {
    full.status = Status.NOT_CONVERGED;
    full.cost = new Cost(null, 355.618, 360.202);
    full.detailed = false;
    assertThat(words(full)).contains("between 355.61 and 360.21").doesNotContain("unknown");
  }

  @Test
  void aRunAtItsLimitWhoseBoundsHaveMetGivesItsCost() {
    full.status = Status.NOT_CONVERGED;
    assertThat(words(full)).contains("full 200.00").doesNotContain("unknown", "could save");
  }

  @Test
  void theModelsWarningsStandBeforeAnyAdvice() {
    ModelResult result =
        model(full, new Sample("current", 250).against(SAVING, full))
            .withWarnings(List.of(new Warning("code", "Mind this.")));
    assertThat(TextReport.render(result))
        .containsSubsequence("200.00", "Mind this.", "25.00% more");
  }

  @Test
  void rulesThatReadPhasesAreQuestionedUnlessATaskSeesLess() {
    full.rules = new Rules("policy full {\n    slow on when slow.phase <= 2\n}", true, 200.0);
    assertThat(words(full)).contains("'observing'");
    Sample blind = new Sample("blind", 201);
    blind.observation = "statuses";
    assertThat(words(full, blind)).doesNotContain("'observing'");
  }

  @Test
  void warningsAndFailuresAreListed() {
    full.warnings.add(new Warning("hidden-switch", "It switches unseen."));
    Failure failure = new Failure(Failure.Kind.TOO_LARGE, "big", Map.of(), "It needs 9 GB.");
    assertThat(TextReport.render(model(List.of(full), List.of(failure))))
        .contains("Warning for full: It switches unseen.")
        .contains("No result for big (too large): It needs 9 GB.");
  }

  @Test
  void aShortPolicyStandsAsRangesAndAsRules() {
    assertThat(words(full))
        .contains("0 any none 25.00% 1..12 idle, busy slow + fast 75.00%")
        .contains("policy full { slow on when broken >= 1 }");
  }

  @Test
  void aLongTableGivesWayToExactRules() {
    full.table = longTable();
    assertThat(words(full)).contains("slow on when").doesNotContain("Servers on");
  }

  @Test
  void simplifiedRulesComeWithTheirExtraCost() {
    full.table = longTable();
    full.rules = new Rules("policy full {\n    slow on\n}", false, 203.0);
    assertThat(words(full)).contains("too long to read", "cost 203.00, 1.50% more", "rarer rows");
  }

  @Test
  void simplifiedRulesWithinTheToleranceGetNoPercentage() {
    full.rules = new Rules("policy full {\n    slow on\n}", false, 200.000004);
    assertThat(words(full)).contains("the same").doesNotContain("% more");
  }

  @Test
  void rulesThatCanHoldTogetherAreFollowedByAComment() {
    full.rules =
        new Rules("policy full {\n    a[1] on\n    b[2] on when broken >= 2\n}", true, 200.0);
    assertThat(words(full)).doesNotContain("//");
    full.rules =
        new Rules("policy full {\n    a[1] on\n    a[2] on when broken >= 2\n}", true, 200.0);
    assertThat(words(full)).containsSubsequence("} //", "largest");
  }

  @Test
  void rulesThatCannotBeWrittenAreNotCalledTooLong() {
    PolicyTable.Row restart =
        new PolicyTable.Row(List.of("3"), List.of("crew[2] (stops 1 in phase 2)"), 1);
    full.table = new PolicyTable(List.of("broken"), List.of(restart), 0);
    full.rules = new Rules("policy full {\n    crew on\n}", false, 203.0);
    assertThat(words(full)).contains("which repairs to stop").doesNotContain("too long");
  }

  @Test
  void everyDecisionIsListedWhenAskedFor() {
    Map<String, Object> when = new LinkedHashMap<>();
    when.put("broken", 3);
    when.put("broken / 2", 1.5);
    when.put("broken >= 3", true);
    full.rows =
        List.of(
            new PolicyRow(
                when, List.of("slow", "crew"), Map.of("crew", 2), Map.of("crew", List.of(1, 0))));
    assertThat(words(full)).contains("3 1.5 true slow + crew[2]; stops crew by phase [1, 0]");
  }

  @Test
  void aProcessThatIsNoShopListsItsActionsAndNoRules() {
    full.rules = new Rules("", true, null);
    full.rows = List.of(new PolicyRow(Map.of("state", 4), List.of("wait"), Map.of(), Map.of()));
    assertThat(words(full)).contains("state Action 4 wait").doesNotContain("Policy of");
  }

  @Test
  void simulatedIntervalsStandBesideTheComputedValues() {
    full.simulation =
        new Simulation(
            7,
            2_000_000,
            1e5,
            0.99,
            List.of(
                new Simulation.Estimate("cost", 200, 200.25, 0.5),
                new Simulation.Estimate("meanBroken", 1.5, 1.75, 0.125)));
    assertThat(words(full))
        .contains("seed 7", "99% confidence", "Cost 200.00 200.25 199.75 to 200.75 yes")
        .contains("1.6250 to 1.8750 NO", "1 of 2");
  }

  @Test
  void simulatedMeasuresHaveTheirUsualLabelsAndPossibleIntervals() {
    full.simulation =
        new Simulation(
            7,
            10,
            1,
            0.99,
            List.of(
                new Simulation.Estimate("slow.onShare", 1, 1, 0.25),
                new Simulation.Estimate("meanMissing", 0.5, 0.5, 0.75)));
    assertThat(words(full))
        .contains("Time on, slow 1.0000 1.0000 0.7500 to 1.0000")
        .contains("Machines missing 0.50000 0.50000 0.00000 to 1.25000");
  }

  @Test
  void aRuleThatBeatsATaskIsNotCalledASaving() {
    assertThat(words(full, new Sample("current", 190).against(SAVING, full)))
        .containsSubsequence("No saving", "current", "5.00% less");
  }

  @Test
  void theWarningsOfOneResultAreOneNotice() {
    full.warnings.add(new Warning("cancelled", "It was cancelled."));
    full.warnings.add(new Warning("notEvaluated", "It has no measures."));
    assertThat(words(full))
        .contains("Warning for full: It was cancelled. It has no measures.")
        .doesNotContain("notEvaluated");
  }

  @Test
  void rulesOfManyLinesAreStillThereToPaste() {
    full.rules = new Rules("policy full {\n" + "slow on\n".repeat(20) + "}", true, 200.0);
    assertThat(words(full)).contains("Servers on", "policy full { slow on");
  }

  @Test
  void aSimulationSaysHowFarTheTrueTimesMoveTheCost() {
    full.simulation =
        new Simulation(
            7,
            10,
            1,
            0.99,
            List.of(new Simulation.Estimate("horizon.reliability", 0.5, 0.5, 0.75)),
            new Simulation.TrueTimes(
                List.of("slow setup"), List.of(new Simulation.Estimate("cost", 200, 190, 3))),
            List.of(new Warning("horizonNotSimulated", "A note.")));

    assertThat(words(full))
        .contains("slow setup", "-5.0%", "1.5%", "A note.")
        .doesNotContain("horizon");
  }

  @Test
  void aSimulationWithoutEstimatesConfirmsNothing() {
    full.simulation = new Simulation(7, 10, 1, 0.99, List.of());
    assertThat(words(full))
        .contains("neither confirms nor contradicts")
        .doesNotContain("lies within");
  }

  @Test
  void writingGivesTheSameTextAsRendering() throws IOException {
    StringWriter text = new StringWriter();
    TextReport.write(model(full), text);
    assertThat(text.toString()).isEqualTo(TextReport.render(model(full)));
  }

  @Test
  void writingStopsWithTheFailureOfItsTarget() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThatIOException().isThrownBy(() -> TextReport.write(model(full), closed));
  }

  @Test
  void manyTasksWithLongNamesStayWithinTheWidth() {
    Sample[] tasks =
        IntStream.range(0, 9)
            .mapToObj(n -> new Sample("aRatherLongNameForTask" + n, 1e7 + n))
            .toArray(Sample[]::new);
    tasks[0].observation = "theQueueAndEveryServersStatus";
    tasks[0].rules = new Rules("    slow on when " + "broken == 1 or ".repeat(20), true, 1e7);
    String text = TextReport.render(model(tasks));
    assertThat(text.lines()).allMatch(line -> line.length() <= 100 && !line.endsWith(" "));
    assertThat(text).matches("[\\x20-\\x7e\\n]*").contains("10000008");
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    assertThat(words(new Sample("técnico\033[2J", 1)))
        .contains("técnico?[2J")
        .doesNotContain("\033");
  }

  private static PolicyTable longTable() {
    return new PolicyTable(
        List.of("broken"),
        IntStream.range(0, 50)
            .mapToObj(n -> new PolicyTable.Row(List.of("" + n), List.of("slow"), 0.02))
            .toList(),
        0);
  }
}
