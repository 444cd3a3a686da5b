package org.mdp.solver.internal.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;

/** How well a time fits a sample, computed at every observation with no interpolation. */
final class GoodnessOfFit {
  private static final int PRECISION_BITS = 53;
  private static final int FEWEST_BINS = 5;
  private static final int MOST_BINS = 40;

  /** The histogram leaves out a far tail, which would squeeze the rest into one bar. */
  private static final double SHARE_DRAWN = 0.99;

  private final Sample sample;
  private final Phases phases;
  private final Propagator withEnd;
  private double logLikelihood;
  private double distance;
  private double meanBeyond;

  GoodnessOfFit(Sample sample, Coxian time) {
    this.sample = sample;
    phases = Phases.of(time);
    withEnd = propagator(phases.count() + 1, 0);
    if (sample.zeros() > 0) {
      double ended = endedBy(sample.resolution());
      logLikelihood = sample.zeros() * Math.log(ended);
      distance = Math.abs(ended - sample.share(0, sample.zeros()));
    }
    comparePositiveTimes();
    addOpenTimes();
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /**
   * The Kolmogorov-Smirnov distance, from the resolution on where there are zeros. With open
   * repairs it is to the Kaplan-Meier estimate.
   */
  double distance() {
    return distance;
  }

  /** The mean time that the fit gives a repair beyond the longest open time. */
  double meanBeyond() {
    return meanBeyond;
  }

  /** Gives bins of one round width from 0. Each includes its lower end and not its upper one. */
  List<FittedTime.Bin> histogram() {
    double range = Math.max(sample.quantile(SHARE_DRAWN), sample.resolution());
    double wanted = Math.max(FEWEST_BINS, Math.min(MOST_BINS, 2 * Math.sqrt(sample.size())));
    // Bins narrower than the log's own steps would be empty by turns.
    double step = Math.min(sample.smallestStep(), range / FEWEST_BINS);
    BigDecimal width = roundWidth(Math.max(range / wanted, step));
    List<FittedTime.Bin> bins = new ArrayList<>();
    int rank = 0;
    for (double from = 0; from <= range; ) {
      double to = width.multiply(BigDecimal.valueOf(bins.size() + 1L)).doubleValue();
      int first = rank;
      while (rank < sample.size() && sample.time(rank) < to) {
        rank++;
      }
      double fitted = Math.max(0, endedBy(to) - endedBy(from));
      bins.add(new FittedTime.Bin(from, to, sample.share(first, rank), fitted));
      from = to;
    }
    return bins;
  }

  private void comparePositiveTimes() {
    double shift = phases.slowestRate();
    Propagator shifted = propagator(phases.count(), shift);
    double[] vector = start(phases.count());
    double before = 0;
    for (int rank = sample.zeros(); rank < sample.size(); rank++) {
      double time = sample.time(rank);
      vector = shifted.advance(vector, time - before);
      before = time;
      logLikelihood += Math.log(phases.density(vector, 0)) - shift * time;
      double ended = 1 - Math.exp(Math.log(Arrays.stream(vector).sum()) - shift * time);
      distance = Math.max(distance, ended - sample.share(0, rank));
      distance = Math.max(distance, sample.share(0, rank + 1) - ended);
    }
  }

  private void addOpenTimes() {
    if (sample.openCount() == 0) {
      return;
    }
    double shift = phases.slowestRate();
    Propagator shifted = propagator(phases.count(), shift);
    double[] vector = start(phases.count());
    double before = 0;
    for (int rank = 0; rank < sample.openCount(); rank++) {
      double time = sample.openTime(rank);
      vector = shifted.advance(vector, time - before);
      before = time;
      logLikelihood += Math.log(phases.survival(vector, 0)) - shift * time;
    }
    meanBeyond = phases.meanRemaining(vector);
  }

  private double endedBy(double time) {
    return Math.min(1, withEnd.advance(start(phases.count() + 1), time)[phases.count()]);
  }

  private Propagator propagator(int size, double shift) {
    double fastest = Arrays.stream(phases.rates).max().orElseThrow();
    int lowest = Math.getExponent(Math.min(sample.resolution(), 1 / fastest)) - PRECISION_BITS;
    int highest = Math.getExponent(sample.longest()) + 1;
    return new Propagator(phases.generator(size, shift), size, lowest, highest);
  }

  private static double[] start(int size) {
    double[] vector = new double[size];
    vector[0] = 1;
    return vector;
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static BigDecimal roundWidth(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double digits = least / Math.pow(10, exponent) * (1 - 1e-9);
    int round = Arrays.stream(new int[] {1, 2, 5}).filter(d -> d >= digits).findFirst().orElse(10);
    return BigDecimal.valueOf(round, -exponent);
  }
}
