package org.mdp.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The starting points of the search for a fit with one more phase than a known one. Time is in the
 * sample's units.
 */
final class Starts {
  private static final int RANDOM_STARTS = 12;
  private static final int MOST_SPLITS = 5;

  private Starts() {}

  static List<Phases> after(Phases known, Sample sample) {
    int count = known.count() + 1;
    double mean = sample.exponentialMean() / sample.resolution();
    List<Phases> starts = new ArrayList<>();
    starts.add(erlang(count, mean));
    starts.add(withPhase(known, 0, 1, 1 - Math.min(0.9, (sample.zeros() + 1.0) / sample.size())));
    starts.add(withPhase(known, 0, known.rates[0] * 8, 1));
    starts.add(withTail(known, sample.resolution() / sample.longest(), 1.0 / sample.size()));
    starts.add(withTail(known, known.slowestRate() / 2, 0.1));
    int stride = (known.count() + MOST_SPLITS - 1) / MOST_SPLITS;
    for (int phase = known.count() - 1; phase >= 0; phase -= stride) {
      Phases split = withPhase(known, phase, known.rates[phase], 1);
      starts.add(split.faster(split.mean() / known.mean()));
    }
    Random random = new Random(count);
    for (int i = 0; i < RANDOM_STARTS; i++) {
      Phases drawn = drawn(count, sample, i % 2 == 0, random);
      starts.add(i % 2 == 0 ? drawn.faster(drawn.mean() / mean) : drawn);
    }
    return starts;
  }

  static Phases erlang(int count, double mean) {
    Phases phases = new Phases(count);
    Arrays.fill(phases.rates, count / mean);
    Arrays.fill(phases.continuation, 0, count - 1, 1);
    return phases;
  }

  /** Appends a phase that is entered with some probability. */
  static Phases withTail(Phases known, double rate, double probability) {
    Phases longer = withPhase(known, known.count(), rate, 0);
    longer.continuation[known.count() - 1] = probability;
    return longer;
  }

  private static Phases withPhase(Phases known, int place, double rate, double continuation) {
    Phases longer = new Phases(known.count() + 1);
    for (int i = 0; i < longer.count(); i++) {
      int old = i < place ? i : i - 1;
      longer.rates[i] = i == place ? rate : known.rates[old];
      longer.continuation[i] = i == place ? continuation : known.continuation[old];
    }
    return longer;
  }

  /**
   * Draws a random start. Its phases are as long as typical times of the sample, or else spread
   * evenly over its orders of magnitude, so that a few very short times count too. Half of the
   * phases nearly always continue.
   */
  private static Phases drawn(int count, Sample sample, boolean typical, Random random) {
    double[] shares = random.doubles(count).sorted().toArray();
    Phases phases = new Phases(count);
    for (int i = 0; i < count; i++) {
      phases.rates[i] =
          typical
              ? 1 / Math.max(1, sample.quantile(shares[i]) / sample.resolution())
              : Math.pow(sample.resolution() / sample.longest(), shares[i]);
      if (i + 1 < count) {
        phases.continuation[i] = random.nextBoolean() ? 0.95 : random.nextDouble();
      }
    }
    return phases;
  }
}
