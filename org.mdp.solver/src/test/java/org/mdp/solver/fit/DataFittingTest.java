package org.mdp.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.text.Mutations;
import org.mdp.solver.text.InvalidFileException;

/** All data here are synthetic. */
class DataFittingTest {
  private static final Coxian VARIABLE = new Coxian(List.of(3.0, 0.2), List.of(0.25));

  @Test
  void onePhaseHasItsClosedForm() {
    FittedTime fit = Fitting.ofTimes("t", new double[] {1, 2, 6}, 1);

    assertThat(fit.time().rates().get(0)).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(fit.logLikelihood()).isCloseTo(-3 * Math.log(3) - 3, within(1e-12));
    assertThat(fit.distance()).isCloseTo(1 - Math.exp(-1 / 3.0), within(1e-12));
    assertThat(fit.dataStandardDeviation()).isCloseTo(Math.sqrt(7), within(1e-12));
  }

  @Property(seed = "7", tries = 8)
  void noTwoPhaseTimeOfAFineGridIsMoreLikely(@ForAll long seed) {
    Random random = new Random(seed);
    double[] times =
        DoubleStream.generate(() -> Math.exp(random.nextGaussian())).limit(20).toArray();
    double best = Double.NEGATIVE_INFINITY;
    for (double first = 0.1; first < 50; first *= 1.2) {
      for (double second = 0.03; second < first; second *= 1.2) {
        for (int tenths = 0; tenths <= 10; tenths++) {
          best = Math.max(best, twoPhaseLogLikelihood(times, first, second, tenths / 10.0));
        }
      }
    }

    assertThat(Fitting.ofTimes("t", times, 2).logLikelihood()).isGreaterThan(best - 1e-6);
  }

  @Test
  void recoversTheTimeThatMadeTheData() {
    double[] times = draw(VARIABLE, 20_000);

    FittedTime fit = Fitting.ofTimes("t", times, null);

    List<Double> rates = fit.time().rates();
    double continuation = fit.time().continuation().get(0);
    assertThat(rates).hasSize(2);
    assertThat(rates.get(0)).isCloseTo(3, withinPercentage(5));
    assertThat(rates.get(1)).isCloseTo(0.2, withinPercentage(5));
    assertThat(continuation).isCloseTo(0.25, withinPercentage(5));
    assertThat(fit.logLikelihood())
        .isCloseTo(
            twoPhaseLogLikelihood(times, rates.get(0), rates.get(1), continuation), within(1e-6));
    assertThat(fit.histogram())
        .allSatisfy(bin -> assertThat(bin.fitted()).isCloseTo(bin.observed(), within(0.01)));
    assertThat(fit.histogram().stream().mapToDouble(FittedTime.Bin::observed).sum())
        .isBetween(0.99, 1 + 1e-12);
  }

  @Test
  void choosesThePhasesOfRegularAndOfMemorylessTimes() {
    assertThat(Fitting.ofTimes("t", draw(Coxian.erlang(4, 8), 500), null).time().phases())
        .isEqualTo(4);
    assertThat(Fitting.ofTimes("t", draw(Coxian.exponential(2), 500), null).time().phases())
        .isEqualTo(1);
  }

  @Test
  void morePhasesNeverFitWorseAndTheOrderOfTheDataIsNoMatter() {
    double[] times = draw(VARIABLE, 60);
    double before = Double.NEGATIVE_INFINITY;
    for (int phases = 1; phases <= 4; phases++) {
      FittedTime fit = Fitting.ofTimes("t", times, phases);
      assertThat(fit.time().phases()).isEqualTo(phases);
      assertThat(fit.logLikelihood()).isGreaterThan(before - 1e-4);
      assertThat(Fitting.ofTimes("t", Arrays.stream(times).sorted().toArray(), phases))
          .isEqualTo(fit);
      before = fit.logLikelihood();
    }
  }

  @Test
  void zerosCountAsUnderTheResolution() {
    FittedTime fit = Fitting.ofTimes("t", new double[] {0, 0, 1, 2}, 1);

    // The derivative of 2 log(1 - exp(-rate / 2)) + 2 log rate - 3 rate vanishes.
    double rate = fit.time().rates().get(0);
    assertThat(1 / Math.expm1(rate / 2) + 2 / rate - 3).isCloseTo(0, within(1e-4));
    assertThat(fit.logLikelihood())
        .isCloseTo(2 * Math.log(-Math.expm1(-rate / 2) * rate) - 3 * rate, within(1e-12));
    assertThat(fit.notes().get(0)).contains("2 times are exactly 0", "shorter than 0.5");
  }

  @Test
  void aLogInWholeHoursKeepsItsShape() {
    double[] times = Arrays.stream(draw(Coxian.exponential(0.5), 500)).map(Math::rint).toArray();

    FittedTime fit = Fitting.ofTimes("t", times, null);

    assertThat(fit.time().phases()).isEqualTo(1);
    assertThat(fit.time().mean()).isCloseTo(2, withinPercentage(10));
    assertThat(fit.notes()).anyMatch(note -> note.contains("rounding"));
  }

  @Test
  void constantDataAndASingleTimeGetAFitAndANote() {
    FittedTime constant = Fitting.ofTimes("t", new double[] {2, 2, 2}, 4);
    FittedTime single = Fitting.ofTimes("t", new double[] {2}, null);

    assertThat(constant.time()).isEqualTo(Coxian.erlang(4, 2));
    assertThat(constant.notes().get(0)).startsWith("All times are equal");
    assertThat(single.time()).isEqualTo(Coxian.exponential(0.5));
    assertThat(single.notes().get(0)).startsWith("One time");
  }

  @Test
  void aFarOutlierDoesNotUnderflow() {
    double[] times = draw(Coxian.exponential(1), 20_000);
    times[0] = 1e9;
    double mean = Arrays.stream(times).average().orElseThrow();

    assertThat(Fitting.ofTimes("t", times, 1).logLikelihood())
        .isCloseTo(-times.length * (Math.log(mean) + 1), withinPercentage(1e-8));
    assertThat(Fitting.ofTimes("t", times, 2).distance()).isLessThan(0.02);
  }

  @Test
  void refusesWhatCannotBeFitted() {
    for (double[] times : new double[][] {{}, {0, 0}, {1, -1}, {Double.NaN}}) {
      assertThatThrownBy(() -> Fitting.ofTimes("t", times, null))
          .isInstanceOf(InvalidInputException.class);
    }
    assertThatThrownBy(() -> Fitting.ofTimes("t", new double[] {1}, 21))
        .hasMessageContaining("from 1 to 20 phases");
  }

  @Property(seed = "11", tries = 400)
  void aDamagedLogGivesAFitOrAMessage(@ForAll long seed) throws IOException {
    List<String> pieces =
        List.of(
            "\"", ",", ";", "\t", "\n", "\r", "-", ":", ".", "0", "e25", "e999", "\0", "é", "sep=",
            "Total", "hours", "\uFEFF");
    String log = "Repairs\n\nunit;hours\nA;1,5\n\"B;b\";0\nC;2:30\nD;1.234,5\nE;7\n";
    Path file = Files.createTempFile("log", ".csv");
    try {
      Files.writeString(file, Mutations.of(log, pieces, seed));
      FittedTime fit = Fitting.ofFile(file, seed % 2 == 0 ? "hours" : null, 2);
      assertThat(fit.logLikelihood()).isFinite();
      assertThat(fit.distance()).isBetween(0.0, 1.0);
    } catch (InvalidFileException refused) {
      assertThat(refused.file()).isEqualTo(file.toString());
      assertThat(refused.reason()).doesNotContain("\n", "Exception");
    } finally {
      Files.delete(file);
    }
  }

  private static double twoPhaseLogLikelihood(
      double[] times, double first, double second, double continuation) {
    double sum = 0;
    for (double time : times) {
      double both = (Math.exp(-second * time) - Math.exp(-first * time)) / (first - second);
      sum +=
          Math.log(
              first
                  * ((1 - continuation) * Math.exp(-first * time) + continuation * second * both));
    }
    return sum;
  }

  private static double[] draw(Coxian time, int count) {
    Random random = new Random(3);
    double[] times = new double[count];
    for (int i = 0; i < count; i++) {
      int phase = 0;
      do {
        times[i] -= Math.log(random.nextDouble()) / time.rates().get(phase);
      } while (phase < time.phases() - 1 && random.nextDouble() < time.continuation().get(phase++));
    }
    return times;
  }
}
