package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.report.Sample.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

class SweepTextTest {
  private final List<Sample> points = Sample.sweep(4, 2);

  private String words(Failure... failures) {
    return TextReport.render(model(points, List.of(failures))).replaceAll("\\s+", " ");
  }

  @Test
  void theCheapestPointIsNamedAndAloneShownInFull() {
    assertThat(words())
        .contains(
            "full spares = 2 100.00 optimal", "1 101.00 87.50% 2 100.00 87.50% cheapest 3 101.00")
        .containsOnlyOnce("Policy of")
        .contains("Policy of full at spares = 2")
        .doesNotContain("not certain");
  }

  @Test
  void theOrderOfMergingDoesNotMatter() {
    List<Sample> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    assertThat(TextReport.render(model(reversed, List.of())))
        .isEqualTo(TextReport.render(model(points, List.of())));
  }

  @Test
  void aParamComputedFromTheSweptOneIsNeitherAColumnNorFixed() {
    points.forEach(point -> point.at("twice", 2 * point.parameters.get("spares")).at("fixed", 7));
    ModelResult swept =
        new ModelResult(
            "Shop", List.of("spares"), model(points, List.of()).results(), List.of(), List.of());
    assertThat(TextReport.render(swept)).startsWith("Shop (fixed = 7)").doesNotContain("twice");
  }

  @Test
  void aPointAtTheEdgeIsNotCalledCheapestEvenInAResultStoredWithoutTheWarning() {
    ModelResult swept =
        new ModelResult(
            "Shop",
            List.of("spares"),
            model(Sample.sweep(4, 9), List.of()).results(),
            List.of(),
            List.of());
    assertThat(TextReport.render(swept))
        .contains("spares = 3", "Warning")
        .doesNotContainIgnoringCase("cheapest");
    assertThat(Jsoup.parse(HtmlReport.render(swept)).select(".answer").text())
        .contains("spares = 3", "Warning")
        .doesNotContainIgnoringCase("cheapest");
  }

  @Test
  void ofPointsThatCostTheSameNoneIsCalledCheapest() {
    Sample[] same = {new Sample("full", 9).at("n", 0), new Sample("full", 9).at("n", 1)};
    assertThat(TextReport.render(model(same))).doesNotContainIgnoringCase("cheapest");
  }

  @Test
  void aFailedPointKeepsItsPlace() {
    Failure failure = new Failure(Failure.Kind.INVALID, null, Map.of("spares", 0.5), "Not whole.");
    assertThat(words(failure))
        .contains(
            "0 102.00 87.50% 0.5 invalid 1 101.00",
            "No result at spares = 0.5 (invalid): Not whole.");
  }

  @Test
  void anUnprovedPointThatCouldBeCheaperIsPointedOut() {
    points.get(0).open(Status.BOUNDED, 99);
    points.get(1).open(Status.NOT_CONVERGED, 100.5);
    assertThat(words())
        .contains("(bounded, >= 99.0000) 102.00", "100.5000 to 101.0001 (not converged)")
        .contains("not certain, since 1 other point");
  }

  @Test
  void aRunThatDidNotConvergeIsNotCalledTheCheapest() {
    points.get(2).open(Status.NOT_CONVERGED, 90);
    assertThat(words()).contains("full spares = 1 (so far) 101.00 optimal", "not certain");
  }

  @Test
  void aWarningThatRecursIsSaidOnce() {
    points.forEach(point -> point.warnings.add(new Warning("code", "At " + point.cost.value())));
    assertThat(words()).containsOnlyOnce("Warning").contains("and at 3 more points");
  }

  @Test
  void withASecondParamEachOfItsValuesHasItsOwnCheapest() {
    List<Sample> grid = new ArrayList<>();
    points.forEach(point -> grid.add(point.at("rate", 1)));
    Sample.sweep(4, 3).forEach(point -> grid.add(point.at("rate", 2)));
    assertThat(TextReport.render(model(grid, List.of())))
        .containsPattern("2 +1 +100.00 +87.50%  cheapest\n")
        .containsPattern("3 +2 +100.00 +87.50%  cheapest at this rate\n")
        .contains("at most 0.0001% apart");
  }

  @Test
  void aHugeSweepShowsItsCheapestPoints() {
    String text = TextReport.render(model(Sample.sweep(5000, 4321), List.of()));
    assertThat(text).contains("5,000 points", "spares = 4321", "--csv").hasSizeLessThan(4000);
  }
}
