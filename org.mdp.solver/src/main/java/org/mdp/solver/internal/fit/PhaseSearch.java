package org.mdp.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mdp.solver.input.Coxian;

/**
 * Finds the maximum-likelihood Coxian time by BFGS from many starts. Each number of phases starts
 * from the fit before it, so that more phases never fit worse.
 */
final class PhaseSearch {
  /** Unless the phases are given, only Erlang times have more than this. */
  private static final int MOST_FREE_PHASES = 10;

  /** The search ends when this many more phases in a row have not improved the criterion. */
  private static final int PATIENCE = 2;

  /**
   * Rates stay below this many times that of the fastest Erlang time that the log could show. Times
   * of 0 would otherwise drive a rate to infinity, and make the shop's process stiff.
   */
  private static final double RATE_LIMIT = 5;

  private static final double MEAN_PRECISION = 1e-5;
  private static final int SCREENING_STEPS = 25;
  private static final int FINALISTS = 3;
  private static final int FINAL_STEPS = 400;
  private static final double CERTAIN = 1 - 1e-8;

  private record Candidate(Phases phases, double logLikelihood, int parameters) {}

  private final Sample sample;
  private final GridLikelihood likelihood;

  PhaseSearch(Sample sample) {
    this.sample = sample;
    likelihood = new GridLikelihood(sample);
  }

  Coxian withPhases(int count) {
    Candidate fit = exponential();
    while (fit.phases().count() < count) {
      fit = oneMore(fit);
    }
    return coxian(fit.phases());
  }

  /** The time of the least Bayesian information criterion. */
  Coxian withBestPhases() {
    Candidate fit = exponential();
    Candidate best = fit;
    // More parameters than there are different times would only trace the log's rounding.
    int most = Math.min(MOST_FREE_PHASES, (sample.distinct() + 1) / 2);
    while (fit.phases().count() < Math.min(most, best.phases().count() + PATIENCE)) {
      fit = oneMore(fit);
      best = criterion(fit) < criterion(best) ? fit : best;
    }
    // Regular times need many phases but few parameters.
    for (int count = 2; count <= DataFit.MAX_PHASES; count++) {
      Candidate erlang = erlang(count);
      best = criterion(erlang) < criterion(best) ? erlang : best;
    }
    return coxian(best.phases());
  }

  /** Below eight observations the penalty is Akaike's, which is then the larger. */
  private double criterion(Candidate fit) {
    return fit.parameters() * Math.max(2, Math.log(sample.size())) - 2 * fit.logLikelihood();
  }

  private Candidate exponential() {
    return climb(List.of(Starts.erlang(1, sample.exponentialMean() / sample.resolution())));
  }

  private Candidate erlang(int count) {
    double mean = sample.mean() / sample.resolution();
    if (sample.openCount() == 0) {
      return erlang(count, mean);
    }
    // Open repairs leave no closed form for the mean, so a ternary search finds its logarithm.
    double low = Math.log(mean / 2);
    double high = Math.log(2 * sample.exponentialMean() / sample.resolution());
    while (high - low > MEAN_PRECISION) {
      double third = (high - low) / 3;
      if (erlang(count, Math.exp(low + third)).logLikelihood()
          > erlang(count, Math.exp(high - third)).logLikelihood()) {
        high -= third;
      } else {
        low += third;
      }
    }
    return erlang(count, Math.exp(low));
  }

  private Candidate erlang(int count, double mean) {
    Phases phases = Starts.erlang(count, mean);
    double value = likelihood.at(phases, Math.max(1, phases.rates[0]), new Phases(count));
    return new Candidate(phases, Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY, 2);
  }

  private Candidate oneMore(Candidate known) {
    Candidate found = climb(Starts.after(known.phases(), sample));
    if (found.logLikelihood() >= known.logLikelihood()) {
      return found;
    }
    Phases unused = Starts.withTail(known.phases(), known.phases().slowestRate(), 0);
    return new Candidate(unused, known.logLikelihood(), found.parameters());
  }

  private Candidate climb(List<Phases> starts) {
    int count = starts.get(0).count();
    Coordinates coordinates = new Coordinates(count, RATE_LIMIT * count, rateFloor());
    Ascent.Objective objective = coordinates.objective(likelihood, sample.size());
    List<Ascent> ascents = new ArrayList<>();
    for (Phases start : starts) {
      ascents.add(new Ascent(objective, coordinates.near(start)));
    }
    Comparator<Ascent> highestFirst = Comparator.comparingDouble(Ascent::value).reversed();
    ascents.forEach(ascent -> ascent.climb(SCREENING_STEPS));
    ascents.sort(highestFirst);
    ascents.stream().limit(FINALISTS).forEach(ascent -> ascent.climb(FINAL_STEPS));
    ascents.sort(highestFirst);
    Ascent best = ascents.get(0);
    return new Candidate(
        coordinates.phasesAt(best.point()), best.value() * sample.size(), 2 * count - 1);
  }

  /**
   * Where the longest repairs are open, the likeliest time may be one that never ends. So no phase
   * is slower than twice the longest time that the log shows or implies.
   */
  private double rateFloor() {
    double longest = Math.max(sample.longest(), sample.exponentialMean());
    return sample.openCount() == 0 ? 0 : sample.resolution() / (2 * longest);
  }

  private Coxian coxian(Phases found) {
    Phases phases = found.faster(1 / sample.resolution());
    Arrays.setAll(
        phases.continuation, i -> found.continuation[i] > CERTAIN ? 1 : found.continuation[i]);
    if (sample.zeros() == 0 && (sample.openCount() == 0 || phases.count() == 1)) {
      // At a maximum the means agree; this removes what the search left of the difference.
      phases = phases.faster(phases.mean() / sample.exponentialMean());
    }
    return phases.coxian();
  }
}
