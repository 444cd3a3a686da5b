package org.mdp.solver.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.ObservedTimes;

/** Shrinks a sample's distribution to a few steps with the same mean. */
final class Quantiles {
  /** A sample with at most this many different times keeps each of them. */
  private static final int MOST_EXACT = 100;

  private static final double WIDEST_SHARE = 0.02;

  /** A step takes at most this part of the repairs that remain, so a long tail stays long. */
  private static final double SHARE_OF_REST = 0.2;

  private static final int TAIL_STEPS = 12;
  private static final MathContext DIGITS = new MathContext(9);

  private final List<Double> times = new ArrayList<>();
  private final List<Double> shares = new ArrayList<>();

  private Quantiles() {}

  /**
   * The steps of a sample.
   *
   * @param meanBeyond how much longer a repair takes, on average, once it outlasts every time
   */
  static ObservedTimes of(Sample sample, double meanBeyond) {
    Quantiles steps = new Quantiles();
    int first = 0;
    double sum = 0;
    for (int end = 1; end <= sample.size(); end++) {
      sum += sample.time(end - 1) * sample.share(end - 1, end);
      double width = Math.min(WIDEST_SHARE, SHARE_OF_REST * (1 - sample.share(0, end)));
      boolean full = sample.distinct() <= MOST_EXACT || sample.share(first, end) >= width;
      if (end == sample.size() || (full && sample.time(end) > sample.time(end - 1))) {
        steps.add(sum / sample.share(first, end), sample.share(0, end));
        first = end;
        sum = 0;
      }
    }
    if (sample.shareBeyond() > 0) {
      steps.addExponentialTail(sample.longest(), meanBeyond, sample.shareBeyond());
    }
    steps.shares.set(steps.shares.size() - 1, 1.0);
    return new ObservedTimes(steps.times, steps.shares);
  }

  /** Each step is half the mean wide, and stands at the mean of the times within it. */
  private void addExponentialTail(double start, double mean, double share) {
    double ratio = Math.exp(-0.5);
    double within = 1 - 0.5 * ratio / (1 - ratio);
    for (int step = 0; step < TAIL_STEPS; step++) {
      add(start + mean * (0.5 * step + within), 1 - share * Math.pow(ratio, step + 1));
    }
    add(start + mean * (0.5 * TAIL_STEPS + 1), 1);
  }

  private void add(double time, double share) {
    times.add(Math.max(rounded(time), times.isEmpty() ? 0 : times.get(times.size() - 1)));
    shares.add(rounded(share));
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
