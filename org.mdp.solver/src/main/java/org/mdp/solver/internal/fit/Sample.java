package org.mdp.solver.internal.fit;

import java.util.Arrays;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.text.Numbers;

/**
 * The times of repairs that ended, shortest first, and of open ones, which lasted at least so long
 * (right-censored). An ended time of 0 stands for "under the resolution".
 */
public final class Sample {
  private static final double SHORTEST = 1e-30;
  private static final double LONGEST = 1e30;

  private final double[] times;
  private final double[] open;
  private final int zeros;
  private final double mean;
  private final double exposure;
  private final int distinct;
  private final double smallestStep;

  /** For each rank, the share of repairs that outlast all lower ranks; empty if none is open. */
  private final double[] survival;

  private Sample(double[] times, double[] open) {
    this.times = times;
    this.open = open;
    zeros = (int) Arrays.stream(times).filter(time -> time == 0).count();
    mean = Arrays.stream(times).sum() / times.length;
    exposure = mean * times.length + Arrays.stream(open).sum();
    int values = 1;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < times.length; i++) {
      if (times[i] > times[i - 1]) {
        values++;
        step = Math.min(step, times[i] - times[i - 1]);
      }
    }
    distinct = values;
    smallestStep = step;
    survival = open.length == 0 ? new double[0] : kaplanMeier(times, open);
  }

  public static Sample of(double[] ended, double[] open) {
    double[] times = sorted(ended);
    if (times.length == 0 || times[times.length - 1] == 0) {
      throw new InvalidInputException(
          "a fit needs at least one time above 0"
              + (open.length > 0 ? " of a repair that has ended" : ""));
    }
    return new Sample(times, sorted(open));
  }

  private static double[] sorted(double[] times) {
    for (double time : times) {
      if (!(time == 0 || (time >= SHORTEST && time <= LONGEST))) {
        throw new InvalidInputException(
            "a time must be 0 or from 1e-30 to 1e30, not " + Numbers.of(time));
      }
    }
    // Adding 0 turns a negative zero into a plain one.
    return Arrays.stream(times).map(time -> time + 0.0).sorted().toArray();
  }

  /** A repair that is open at some time counts as having outlasted those that end just then. */
  private static double[] kaplanMeier(double[] times, double[] open) {
    double[] survival = new double[times.length + 1];
    survival[0] = 1;
    int lost = 0;
    for (int rank = 0; rank < times.length; rank++) {
      while (lost < open.length && open[lost] < times[rank]) {
        lost++;
      }
      int atRisk = times.length - rank + open.length - lost;
      survival[rank + 1] = survival[rank] * (atRisk - 1) / atRisk;
    }
    return survival;
  }

  /** How many repairs ended. */
  int size() {
    return times.length;
  }

  double time(int rank) {
    return times[rank];
  }

  int openCount() {
    return open.length;
  }

  double openTime(int rank) {
    return open[rank];
  }

  /** The longest of all times, open ones too. */
  double longest() {
    return Math.max(times[times.length - 1], open.length == 0 ? 0 : open[open.length - 1]);
  }

  /** A quantile of the times that ended. */
  double quantile(double share) {
    return times[(int) Math.min(times.length - 1, share * times.length)];
  }

  /** The share of all repairs that the ended ones from one rank up to another stand for. */
  double share(int from, int to) {
    return open.length == 0 ? (double) (to - from) / times.length : survival[from] - survival[to];
  }

  /** The share of all repairs that outlast every time of the log. */
  double shareBeyond() {
    return open.length == 0 ? 0 : survival[times.length];
  }

  int zeros() {
    return zeros;
  }

  int distinct() {
    return distinct;
  }

  /** Whether all repairs ended, and after the same time. */
  boolean isConstant() {
    return distinct == 1 && open.length == 0;
  }

  /** The least difference between two times; infinite if all are equal. */
  double smallestStep() {
    return smallestStep;
  }

  /** The mean of the times that ended. */
  double mean() {
    return mean;
  }

  /** The sum of all times, open ones too. */
  double exposure() {
    return exposure;
  }

  /** The mean of the most likely exponential time. */
  double exponentialMean() {
    return open.length == 0 ? mean : exposure / times.length;
  }

  /**
   * The standard deviation of the times that ended, with the divisor n - 1; 0 for a single time.
   */
  double standardDeviation() {
    double squares = Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum();
    return distinct == 1 ? 0 : Math.sqrt(squares / (times.length - 1));
  }

  /**
   * The limit below which the log records a time as 0: half of its smallest step, as in rounding. A
   * step below a hundredth of the mean is believed only as far as the log has times that short,
   * since it would allow an absurdly high rate.
   */
  double resolution() {
    return Math.min(times[zeros], Math.max(smallestStep, mean / 100)) / 2;
  }
}
