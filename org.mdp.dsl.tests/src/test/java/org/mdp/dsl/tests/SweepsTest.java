package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Study;

/** Sweeps and their points. */
class SweepsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          solve full | sweep lambda in «0.3» | bad-sweep | list of values
          solve full | sweep lambda in «[]» | bad-sweep | list of values
          solve full | sweep spareCount in 8..«0» | bad-sweep | negative step
          solve full | sweep spareCount in 0..8 step «0» | bad-sweep | cannot be 0
          solve full | sweep lambda in 0.1..«0.5» | bad-sweep | give it a step
          solve full | sweep spareCount in [1, 2, «1»] | bad-sweep | already in this sweep
          solve full | sweep lambda in [0.1] sweep «lambda» in [0.2] | bad-sweep | already swept
          solve full | sweep lambda in [0.1] sweep spareCount in 0..«lambda» | bad-sweep | varies with a sweep
          solve full | «sweep spareCount in 0..1e300» | limit-exceeded | 100,000 points
          solve full | sweep lambda in 1..400 «sweep spareCount in 0..400» | limit-exceeded | 100,000 points
          """)
  void faults(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      0..3 | [0.0, 1.0, 2.0, 3.0]
      2..2 | [2.0]
      0.1..0.5 step 0.1 | [0.1, 0.2, 0.3, 0.4, 0.5]
      0.1 .. 0.45 step .15 | [0.1, 0.25, 0.4]
      3..-1 step -2 | [3.0, 1.0, -1.0]
      0..1 step 1/3 | [0.0, 0.3333333333333333, 0.6666666666666666, 1.0]
      [3, y, 1 / 2] | [3.0, 7.0, 0.5]
      y - 1..y | [6.0, 7.0]
      """)
  void values(String sweep, String values) {
    Study study =
        Models.study(Models.compile(Models.SMALL + "param x = 0 param y = 7 sweep x in " + sweep));

    assertThat(study.points().stream().map(point -> point.parameters().get("x")).toList())
        .hasToString(values);
  }

  @Test
  void theFirstSweepVariesSlowestAndDerivedParamsFollow() {
    String text =
        Models.paperWith("machines 8", "param n = 12 - spareCount machines n")
            + "sweep lambda in [0.1, 0.2] sweep spareCount in 1..2";

    Study study = Models.study(Models.compile(text));

    assertThat(study.swept()).containsExactly("lambda", "spareCount");
    assertThat(study.points())
        .map(point -> ((Study.Ready) point).input().shop())
        .map(shop -> shop.failureRate() + " " + shop.spares() + " " + shop.machines())
        .containsExactly("0.1 1 11", "0.1 2 10", "0.2 1 11", "0.2 2 10");
  }

  @Test
  void anErrorAtSomePointsKeepsTheOthers() {
    String text =
        Models.paperWith("rate = lambda", "rate = «lambda»") + "sweep lambda in -0.1..0.2 step 0.1";

    Study study =
        Models.study(
            Marked.of(text).hasOnly("invalid-point", "at lambda = -0.1 (and at 1 more point)"));

    assertThat(study.points())
        .map(point -> point instanceof Study.Ready)
        .containsExactly(false, false, true, true);
    assertThat(((Study.Invalid) study.points().get(1)).message()).contains("above 0");
  }

  @Test
  void aPolicyCanFailAtSomePoints() {
    String text =
        Models.PAPER
            + "policy «p» { slow on when broken >= 10 } evaluate p sweep spareCount in 1..2";

    Study study =
        Models.study(
            Marked.of(text).hasOnly("invalid-point", "at spareCount = 1: policy 'p' leaves"));

    assertThat(study.points())
        .map(point -> point instanceof Study.Ready)
        .containsExactly(false, true);
  }

  @Test
  void anErrorAtEveryPointIsAnError() {
    String text = Models.paperWith("rate = lambda", "rate = «lambda»") + "sweep lambda in -3..0";

    assertThat(Marked.of(text).hasOnly("not-positive", "at lambda = -3").study()).isEmpty();
  }

  @Test
  void oneGoodPointAmongManyIsFound() {
    String text = Models.SMALL + "param x = 0 cost { fixed -abs(x - 501) } sweep x in 1..2000";

    assertThat(Models.study(Models.compile(text)).points())
        .filteredOn(point -> point instanceof Study.Ready)
        .map(point -> point.parameters().get("x"))
        .containsExactly(501.0);
  }
}
