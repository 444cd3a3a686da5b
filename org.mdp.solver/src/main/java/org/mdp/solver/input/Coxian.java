package org.mdp.solver.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A repair time. Phase f lasts an exponential time of rate {@code rates[f]}; then the repair goes
 * on with probability {@code continuation[f]}, or ends. It always ends after the last phase.
 */
public record Coxian(List<Double> rates, List<Double> continuation) {
  public Coxian {
    rates = List.copyOf(rates);
    continuation = List.copyOf(continuation);
    Checks.count("the number of phases", rates.size(), 1, Limits.PHASES);
    Checks.that(
        continuation.size() == rates.size() - 1,
        "'continue' needs one entry fewer than 'rates': "
            + (rates.size() - 1)
            + ", not "
            + continuation.size());
    for (double rate : rates) {
      Checks.rate("a repair rate", rate);
    }
    for (double probability : continuation) {
      Checks.that(
          probability >= 0 && probability <= 1,
          "a probability to continue must be from 0 to 1, not " + probability);
    }
  }

  public static Coxian exponential(double rate) {
    return erlang(1, rate);
  }

  /** Phases in series, each of the given rate: the mean is phases / rate. */
  public static Coxian erlang(int phases, double rate) {
    Checks.count("the number of phases", phases, 1, Limits.PHASES);
    return new Coxian(Collections.nCopies(phases, rate), Collections.nCopies(phases - 1, 1.0));
  }

  /**
   * The Coxian time, fastest phase first, that equals a mixture of exponential times. The weights
   * are scaled to sum to 1; branches of equal rate are merged and those of no weight are dropped.
   */
  public static Coxian hyperexponential(List<Double> rates, List<Double> weights) {
    Checks.that(rates.size() == weights.size(), "'weights' needs one entry for each of 'rates'");
    Map<Double, Double> branches = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < rates.size(); i++) {
      double weight = weights.get(i);
      Checks.rate("a repair rate", rates.get(i));
      Checks.that(weight >= 0 && weight <= 1, "a weight must be from 0 to 1, not " + weight);
      if (weight > 0) {
        branches.merge(rates.get(i), weight, Double::sum);
      }
    }
    Checks.that(!branches.isEmpty(), "at least one weight must be above 0");
    List<Double> sorted = List.copyOf(branches.keySet());
    double[] mass = branches.values().stream().mapToDouble(Double::doubleValue).toArray();
    List<Double> continuation = new ArrayList<>();
    // A branch of rate r is a faster phase of rate s, then with probability 1 - r/s itself again.
    for (int phase = 0; phase + 1 < mass.length; phase++) {
      double entering = Arrays.stream(mass, phase, mass.length).sum();
      double going = 0;
      for (int branch = phase + 1; branch < mass.length; branch++) {
        mass[branch] *= (1 - sorted.get(branch) / sorted.get(phase)) / entering;
        going += mass[branch];
      }
      continuation.add(Math.min(1, going));
    }
    return new Coxian(sorted, continuation);
  }

  public int phases() {
    return rates.size();
  }

  /** How many phases a repair can enter: those up to the first that never continues. */
  public int reachablePhases() {
    int phases = 1;
    while (phases < rates.size() && continuation.get(phases - 1) > 0) {
      phases++;
    }
    return phases;
  }

  public double mean() {
    return moments()[0];
  }

  public double standardDeviation() {
    return Math.sqrt(moments()[1]);
  }

  /** Whether some phase has more time ahead of it, on average, than a fresh start has. */
  public boolean restartCanShorten() {
    double ahead = 0;
    double longest = 0;
    for (int phase = reachablePhases() - 1; phase >= 0; phase--) {
      ahead =
          1 / rates.get(phase)
              + (phase < continuation.size() ? continuation.get(phase) : 0) * ahead;
      longest = Math.max(longest, ahead);
    }
    return longest > ahead * (1 + 1e-9);
  }

  /** The mean and the variance, from the last phase back. */
  private double[] moments() {
    double mean = 0;
    double variance = 0;
    for (int phase = rates.size() - 1; phase >= 0; phase--) {
      double goOn = phase < continuation.size() ? continuation.get(phase) : 0;
      double stay = 1 / rates.get(phase);
      variance = stay * stay + goOn * variance + goOn * (1 - goOn) * mean * mean;
      mean = stay + goOn * mean;
    }
    return new double[] {mean, variance};
  }
}
