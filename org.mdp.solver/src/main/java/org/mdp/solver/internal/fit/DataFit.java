package org.mdp.solver.internal.fit;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.internal.text.Numbers;

/** Fits a sample, and says what the user should know before trusting the fit. */
public final class DataFit {
  public static final int MAX_PHASES = 20;

  private static final int FEW_TIMES = 10;

  /** The 1 % critical value of the Kolmogorov-Smirnov distance times √n. */
  private static final double UNLIKELY_DISTANCE = 1.63;

  /** A smaller distance is not worth a note, however sure a large sample makes it. */
  private static final double NOTABLE_DISTANCE = 0.05;

  /** The part of the mean that may lie beyond the log's longest time without a warning. */
  private static final double NOTABLE_EXTRAPOLATION = 0.1;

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

  /**
   * Fits a sample, and adds its own notes to those on the log. The fit has no name or source yet.
   */
  public static FittedTime of(
      Sample sample, @Nullable Integer phases, @Nullable LogSummary log, Notes notes) {
    Coxian time = fit(sample, phases);
    GoodnessOfFit goodness = new GoodnessOfFit(sample, time);
    noteData(sample, notes);
    noteOpen(sample, time, goodness.meanBeyond(), notes);
    noteFit(sample, time, phases == null, goodness.distance(), notes);
    return new FittedTime(
        "",
        "",
        time,
        sample.size() + sample.openCount(),
        sample.mean(),
        sample.standardDeviation(),
        goodness.logLikelihood(),
        goodness.distance(),
        goodness.histogram(),
        notes.all(),
        notes.warnings(),
        sample.openCount(),
        Quantiles.of(sample, goodness.meanBeyond()),
        log);
  }

  private static Coxian fit(Sample sample, @Nullable Integer phases) {
    if (sample.isConstant()) {
      int count = phases != null ? phases : sample.size() == 1 ? 1 : MAX_PHASES;
      return Coxian.erlang(count, count / sample.mean());
    }
    PhaseSearch search = new PhaseSearch(sample);
    return phases == null ? search.withBestPhases() : search.withPhases(phases);
  }

  private static void noteData(Sample sample, Notes notes) {
    if (sample.zeros() > 0) {
      notes.add(
          (sample.zeros() == 1 ? "1 time is" : sample.zeros() + " times are")
              + " exactly 0: read as under the log's resolution, that is, shorter than "
              + Numbers.of(sample.resolution())
              + ".");
    }
    if (sample.size() == 1) {
      notes.add("One time gives a mean but no variability; the shape of this fit is assumed.");
    } else if (sample.isConstant()) {
      notes.add(
          "All times are equal. No Coxian time is constant; an Erlang time comes nearest, and"
              + " nearer with each phase.");
    } else if (sample.size() < FEW_TIMES) {
      notes.add(
          "With only "
              + sample.size()
              + (sample.openCount() > 0 ? " ended" : "")
              + " times, this fit is a rough guess.");
    } else if (isCoarse(sample)) {
      notes.add(
          "The "
              + sample.size()
              + " times take only "
              + sample.distinct()
              + " values. Such rounding keeps the distance large, however good the fit.");
    }
  }

  private static void noteOpen(Sample sample, Coxian time, double meanBeyond, Notes notes) {
    int open = sample.openCount();
    if (open == 0) {
      return;
    }
    notes.add(
        (open == 1
                ? "1 repair had not ended, and counts"
                : open + " repairs had not ended, and each counts")
            + " as lasting at least its time (right-censored). So the fit's mean differs from that"
            + " of the times that ended.");
    if (sample.shareBeyond() * meanBeyond > NOTABLE_EXTRAPOLATION * time.mean()) {
      notes.warn(
          "About "
              + Math.round(100 * sample.shareBeyond())
              + "% of repairs outlast the longest time in the log, "
              + Numbers.of(sample.longest())
              + ". How long they take is extrapolated, so the fit's mean may be far off.");
    }
  }

  private static void noteFit(
      Sample sample, Coxian time, boolean chosen, double distance, Notes notes) {
    if (sample.isConstant()) {
      return;
    }
    if (chosen) {
      notes.add("The number of phases was chosen by the Bayesian information criterion.");
    }
    if (time.reachablePhases() < time.phases()) {
      notes.add("Phases after number " + time.reachablePhases() + " add nothing and are unused.");
    }
    double ratio = sample.mean() / sample.standardDeviation();
    if (ratio * ratio > 1.5 * time.phases()
        && sample.openCount() == 0
        && sample.size() >= FEW_TIMES) {
      notes.add(
          "The times are more regular than this fit can be: their standard deviation takes "
              + Numbers.of(Math.ceil(ratio * ratio))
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
