package org.mdp.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Limits;

class MomentFittingTest {
  @Test
  void erlangMomentsGiveTheErlangTime() {
    assertThat(Fitting.ofMoments(0.5, 0.25)).isEqualTo(Coxian.erlang(4, 8));
    for (int phases = 1; phases <= Limits.PHASES; phases++) {
      assertThat(Fitting.ofMoments(3, 3 / Math.sqrt(phases)))
          .isEqualTo(Coxian.erlang(phases, phases / 3.0));
    }
  }

  @Property(seed = "5", tries = 300)
  void matchesAnyVariabilityWithTheFewestPhases(
      @ForAll @DoubleRange(min = -9, max = 9) double logMean,
      @ForAll @DoubleRange(min = -2.6, max = 5) double logRatio) {
    double mean = Math.exp(logMean);
    double deviation = mean * Math.exp(logRatio);

    Coxian time = Fitting.ofMoments(mean, deviation);

    assertThat(time.mean()).isCloseTo(mean, withinPercentage(1e-9));
    assertThat(time.standardDeviation()).isCloseTo(deviation, withinPercentage(1e-9));
    assertThat(time.phases())
        .isEqualTo(logRatio > 0 ? 2 : (int) Math.ceil(Math.exp(-2 * logRatio)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 0.01 | takes 10000 phases, and the limit is 200; give an sd of at least 0.0708
          1 | 0 | infinitely many phases
          0 | 1 | must be above 0, not 0
          1 | -1 | must be above 0, not -1
          NaN | 1 | not NaN
          1 | Infinity | not Infinity
          """)
  void refusesWhatNoTimeMatches(double mean, double deviation, String message) {
    assertThatThrownBy(() -> Fitting.ofMoments(mean, deviation))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
