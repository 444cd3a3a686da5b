package org.mdp.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;

/** Fits a sample, and says what the user should know before trusting the fit. */
public final class DataFit {
  public static final int MAX_PHASES = 20;

  private static final int FEW_TIMES = 10;

  /** The distance times √n that a sample of a given distribution passes once in a hundred. */
  private static final double UNLIKELY_DISTANCE = 1.63;

  /** A smaller distance is not worth a note, however sure a large sample makes it. */
  private static final double NOTABLE_DISTANCE = 0.05;

  private DataFit() {}

  public static void checkPhases(@Nullable Integer phases) {
    if (phases != null && (phases < 1 || phases > MAX_PHASES)) {
      throw new InvalidInputException(
          "a fit to data has from 1 to "
              + MAX_PHASES
              + " phases, not "
              + phases
              + "; leave 'phases' out to have them chosen");
    }
  }

  public static FittedTime of(
      String name, String source, Sample sample, @Nullable Integer phases, List<String> logNotes) {
    Coxian time = fit(sample, phases);
    Goodness goodness = new Goodness(sample, time);
    List<String> notes = new ArrayList<>(logNotes);
    noteData(sample, notes);
    noteFit(sample, time, phases == null, goodness.distance(), notes);
    return new FittedTime(
        name,
        source,
        time,
        sample.size(),
        sample.mean(),
        sample.standardDeviation(),
        goodness.logLikelihood(),
        goodness.distance(),
        goodness.histogram(),
        notes);
  }

  private static Coxian fit(Sample sample, @Nullable Integer phases) {
    if (sample.distinct() == 1) {
      int count = phases != null ? phases : sample.size() == 1 ? 1 : MAX_PHASES;
      return Coxian.erlang(count, count / sample.mean());
    }
    PhaseSearch search = new PhaseSearch(sample);
    return phases == null ? search.withBestPhases() : search.withPhases(phases);
  }

  private static void noteData(Sample sample, List<String> notes) {
    if (sample.zeros() > 0) {
      notes.add(
          (sample.zeros() == 1 ? "1 time is" : sample.zeros() + " times are")
              + " exactly 0: read as under the log's resolution, that is, shorter than "
              + Figures.of(sample.resolution())
              + ".");
    }
    if (sample.size() == 1) {
      notes.add("One time gives a mean but no variability; the shape of this fit is assumed.");
    } else if (sample.distinct() == 1) {
      notes.add(
          "All times are equal. No Coxian time is constant; an Erlang time comes nearest, and"
              + " nearer with each phase.");
    } else if (sample.size() < FEW_TIMES) {
      notes.add("With only " + sample.size() + " times, this fit is a rough guess.");
    } else if (isCoarse(sample)) {
      notes.add(
          "The "
              + sample.size()
              + " times take only "
              + sample.distinct()
              + " values. Such rounding keeps the distance large, however good the fit.");
    }
  }

  private static void noteFit(
      Sample sample, Coxian time, boolean chosen, double distance, List<String> notes) {
    if (sample.distinct() == 1) {
      return;
    }
    if (chosen) {
      notes.add("The number of phases was chosen by the Bayesian information criterion.");
    }
    if (time.reachablePhases() < time.phases()) {
      notes.add("Phases after number " + time.reachablePhases() + " add nothing and are unused.");
    }
    double ratio = sample.mean() / sample.standardDeviation();
    if (ratio * ratio > 1.5 * time.phases() && sample.size() >= FEW_TIMES) {
      notes.add(
          "The times are more regular than this fit can be: their standard deviation takes "
              + Figures.of(Math.ceil(ratio * ratio))
              + " phases.");
    } else if (!isCoarse(sample)
        && distance > Math.max(NOTABLE_DISTANCE, UNLIKELY_DISTANCE / Math.sqrt(sample.size()))) {
      notes.add(
          "The data differ from this fit by more than chance would explain"
              + (time.phases() < MAX_PHASES ? "; more phases may fit better." : "."));
    }
  }

  private static boolean isCoarse(Sample sample) {
    return sample.distinct() <= Math.min(30, sample.size() / 4);
  }
}
