package org.mdp.solver.internal.fit;

import java.util.Arrays;
import org.mdp.solver.input.InvalidInputException;

/** Observed times, shortest first. Times of 0 stand for "under the resolution". */
public final class Sample {
  private static final double SHORTEST = 1e-30;
  private static final double LONGEST = 1e30;

  private final double[] times;
  private final int zeros;
  private final double mean;
  private final int distinct;
  private final double smallestStep;

  private Sample(double[] sorted) {
    times = sorted;
    zeros = (int) Arrays.stream(times).filter(time -> time == 0).count();
    mean = Arrays.stream(times).sum() / times.length;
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
  }

  public static Sample of(double[] times) {
    for (double time : times) {
      if (!(time == 0 || (time >= SHORTEST && time <= LONGEST))) {
        throw new InvalidInputException(
            "a time must be 0 or from 1e-30 to 1e30, not " + Figures.of(time));
      }
    }
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    if (sorted.length == 0 || sorted[sorted.length - 1] == 0) {
      throw new InvalidInputException("a fit needs at least one time above 0");
    }
    return new Sample(sorted);
  }

  int size() {
    return times.length;
  }

  double time(int rank) {
    return times[rank];
  }

  double longest() {
    return times[times.length - 1];
  }

  double quantile(double share) {
    return times[(int) Math.min(times.length - 1, share * times.length)];
  }

  int zeros() {
    return zeros;
  }

  int distinct() {
    return distinct;
  }

  /** The least difference between two times; infinite if all are equal. */
  double smallestStep() {
    return smallestStep;
  }

  double mean() {
    return mean;
  }

  /** With the divisor n - 1; 0 for a single time. */
  double standardDeviation() {
    double squares = Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum();
    return distinct == 1 ? 0 : Math.sqrt(squares / (times.length - 1));
  }

  /**
   * What a time of 0 is under: half of the log's step, as in rounding. A step below a hundredth of
   * the mean is believed only as far as there are such times; else it would buy an absurd rate.
   */
  double resolution() {
    return Math.min(times[zeros], Math.max(smallestStep, mean / 100)) / 2;
  }
}
