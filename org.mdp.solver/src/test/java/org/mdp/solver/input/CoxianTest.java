package org.mdp.solver.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoxianTest {
  @Test
  void erlangHasTheTextbookMoments() {
    Coxian time = Coxian.erlang(4, 8);
    assertThat(time.mean()).isEqualTo(0.5);
    assertThat(time.standardDeviation()).isEqualTo(0.25);
  }

  @Property(tries = 50, seed = "1")
  void aMixtureKeepsItsMoments(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> rates = random.doubles(3, 0.1, 10).boxed().toList();
    List<Double> weights = List.of(0.2, 0.5, 0.3);
    double first = 0;
    double second = 0;
    for (int i = 0; i < 3; i++) {
      first += weights.get(i) / rates.get(i);
      second += 2 * weights.get(i) / (rates.get(i) * rates.get(i));
    }
    Coxian time = Coxian.hyperexponential(rates, weights);
    assertThat(time.mean()).isCloseTo(first, within(1e-12));
    assertThat(time.standardDeviation())
        .isCloseTo(Math.sqrt(second - first * first), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aRateMustBePositiveAndFinite(double rate) {
    assertThatThrownBy(() -> Coxian.exponential(rate))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("positive");
  }
}
