package org.mdp.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "181.977443, 181.98, 181.9774, 181.9775",
    "1.81977443e-7, 1.8198e-7, 1.819774e-7, 1.819775e-7",
    "1.81977443e11, 1.8198e11, 1.819774e11, 1.819775e11",
    "1819774.43, 1819774, 1819774.43, 1819774.43",
    "0.0181977443, 0.018198, 0.01819774, 0.01819775",
    "-181.977443, -181.98, -181.9775, -181.9774",
    "9.9999999e12, 1.0000e13, 9.999999e12, 1.000000e13",
    "0, 0, 0, 0",
    "Infinity, infinity, infinity, infinity",
    "NaN, unknown, unknown, unknown"
  })
  void costsAndBounds(double value, String cost, String lower, String upper) {
    assertThat(Numbers.cost(value)).isEqualTo(cost);
    assertThat(Numbers.lowerBound(value)).isEqualTo(lower);
    assertThat(Numbers.upperBound(value)).isEqualTo(upper);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.00%", "1e-6, <0.01%", "0.98261, 98.26%", "0.999999, >99.99%", "1, 100.00%"})
  void nearlyNeverIsNotNever(double share, String text) {
    assertThat(Numbers.share(share)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"100, 100", "0.30000000000000004, 0.3", "1e-10, 1e-10", "1.5e20, 1.5e20", "-4, -4"})
  void paramsReadAsTheyWereWritten(double value, String text) {
    assertThat(Numbers.parameter(value)).isEqualTo(text);
  }

  @Property(seed = "1", tries = 500)
  void boundsAreRoundedOutwardsAndCostsKeepTheirDigits(
      @ForAll @DoubleRange(min = 1, max = 10) @Scale(12) double digits,
      @ForAll @IntRange(min = -20, max = 20) int exponent,
      @ForAll boolean negative) {
    double value = (negative ? -digits : digits) * Math.pow(10, exponent);
    assertThat(value)
        .isBetween(
            Double.parseDouble(Numbers.lowerBound(value)),
            Double.parseDouble(Numbers.upperBound(value)));
    assertThat(Double.parseDouble(Numbers.cost(value))).isCloseTo(value, withinPercentage(0.051));
  }

  @Test
  void aChanceKeepsItsNines() {
    assertThat(
            Stream.of(0.9956, 0.99956, 0.9999973, 1 - 1e-11, 1 - 1e-15, 2.7e-5, 0.0)
                .map(Numbers::chance))
        .containsExactly(
            "99.56%", "99.956%", "99.99973%", ">99.99999999%", "100.00%", "0.0027%", "0.00%");
  }

  @Test
  void noFigureIsAMinusZero() {
    for (double tiny : new double[] {-0.0, -1e-12}) {
      assertThat(List.of(Numbers.part(tiny, 1), Numbers.share(tiny), Numbers.chance(tiny)))
          .noneMatch(text -> text.startsWith("-"));
    }
    assertThat(Numbers.cost(-0.0)).isEqualTo("0");
  }
}
