package org.mdp.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.ObservedTimes;

/** Censored times in the likelihood, and the data's own distribution that a fit keeps. */
class OpenRepairsTest {
  private static final double[] ENDED = {2.5, 1, 4, 0.5, 7};

  @Test
  void onePhaseHasTheTotalTimeForEachEndedRepairAsItsMean() {
    FittedTime fit = Fitting.ofTimes("t", ENDED, new double[] {9, 12, 6}, 1);

    assertThat(fit.time().mean()).isCloseTo(42.0 / 5, within(1e-12));
    assertThat(fit.logLikelihood()).isCloseTo(-5 * Math.log(8.4) - 5, within(1e-9));
    assertThat(fit.dataMean()).isEqualTo(3);
    assertThat(fit.observations()).isEqualTo(8);
    assertThat(fit.open()).isEqualTo(3);
  }

  @Test
  void keepsTheKaplanMeierEstimateAndTheFitsMeanBeyondIt() {
    ObservedTimes observed = Fitting.ofTimes("t", ENDED, new double[] {9, 12, 6}, 1).observed();

    assertThat(observed.times()).startsWith(0.5, 1.0, 2.5, 4.0, 7.0);
    assertThat(observed.shares()).startsWith(0.125, 0.25, 0.375, 0.5, 0.666666667);
    assertThat(observed.quantile(0.3)).isEqualTo(2.5);
    assertThat(observed.mean()).isCloseTo(8 / 8.0 + 7 / 6.0 + (12 + 8.4) / 3, within(1e-6));
  }

  @Test
  void aLargeSampleShrinksToFewStepsWithItsMeanAndItsTail() {
    Random random = new Random(5);
    double[] times =
        random.doubles(20_000).map(u -> Math.exp(1.5 * random.nextGaussian())).toArray();

    FittedTime fit = Fitting.ofTimes("t", times, 1);

    assertThat(fit.observed().times()).hasSizeLessThan(110);
    assertThat(fit.observed().mean()).isCloseTo(fit.dataMean(), withinPercentage(1e-3));
    assertThat(fit.observed().quantile(1))
        .isCloseTo(Arrays.stream(times).max().orElseThrow(), withinPercentage(1e-5));
  }

  @Test
  void recoversAVariableTimeThatIsOftenCutShort() {
    FittedTime fit =
        censored(r -> exponential(r, 1 / 3.0) + (r.nextInt(4) == 0 ? exponential(r, 5) : 0));

    assertThat(fit.time().phases()).isEqualTo(2);
    assertThat(fit.time().mean()).isCloseTo(1 / 3.0 + 1.25, withinPercentage(6));
    assertThat(fit.dataMean()).isLessThan(1);
    assertThat(fit.distance()).isLessThan(0.02);
  }

  @Test
  void recoversARegularTimeThatIsOftenCutShort() {
    FittedTime fit = censored(r -> DoubleStream.generate(() -> exponential(r, 0.5)).limit(6).sum());

    assertThat(fit.time().phases()).isEqualTo(6);
    assertThat(fit.time().mean()).isCloseTo(3, withinPercentage(2));
  }

  @Test
  void repairsThatSeemNeverToEndGiveABoundedMeanAndAWarning() {
    FittedTime fit = Fitting.ofTimes("t", ENDED, new double[] {100, 100, 100}, 3);

    assertThat(fit.time().mean()).isBetween(40.0, 600.0);
    assertThat(fit.warnings()).hasSize(1);
    assertThat(fit.notes()).containsAll(fit.warnings());
  }

  @Test
  void someRepairMustHaveEnded() {
    assertThatThrownBy(() -> Fitting.ofTimes("t", new double[0], ENDED, null))
        .isInstanceOf(InvalidInputException.class);
  }

  /** Each repair is watched for a uniform time of up to 10. */
  private static FittedTime censored(ToDoubleFunction<Random> repair) {
    Random random = new Random(3);
    DoubleStream.Builder ended = DoubleStream.builder();
    DoubleStream.Builder open = DoubleStream.builder();
    for (int i = 0; i < 10_000; i++) {
      double time = repair.applyAsDouble(random);
      double watched = 10 * random.nextDouble();
      (time <= watched ? ended : open).add(Math.min(time, watched));
    }
    return Fitting.ofTimes("t", ended.build().toArray(), open.build().toArray(), null);
  }

  private static double exponential(Random random, double mean) {
    return -mean * Math.log(random.nextDouble());
  }
}
