package org.mdp.solver.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a repair time was fitted to data: enough to judge the fit and to draw it without the data.
 *
 * @param name the server whose time it is, or the column where there is no model
 * @param source the data file, as the user named it
 * @param observations every repair used, open ones too
 * @param dataMean of the times that ended, as is the standard deviation
 * @param distance the Kolmogorov-Smirnov distance between the data and the fit
 * @param notes what the user should know, such as how times of zero were read
 * @param warnings those of the notes that put the fit in doubt
 * @param open how many of the repairs had not ended
 * @param observed the data's own distribution; null in a fit that version 1.0 stored
 * @param log how the file was read; null where there was none, or version 1.0 stored the fit
 */
public record FittedTime(
    String name,
    String source,
    Coxian time,
    int observations,
    double dataMean,
    double dataStandardDeviation,
    double logLikelihood,
    double distance,
    List<Bin> histogram,
    List<String> notes,
    List<String> warnings,
    int open,
    @Nullable ObservedTimes observed,
    @Nullable LogSummary log) {
  public FittedTime {
    histogram = List.copyOf(histogram);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** A fit with no warnings and no open repairs, which keeps nothing more of its data. */
  public FittedTime(
      String name,
      String source,
      Coxian time,
      int observations,
      double dataMean,
      double dataStandardDeviation,
      double logLikelihood,
      double distance,
      List<Bin> histogram,
      List<String> notes) {
    this(
        name,
        source,
        time,
        observations,
        dataMean,
        dataStandardDeviation,
        logLikelihood,
        distance,
        histogram,
        notes,
        List.of(),
        0,
        null,
        null);
  }

  /** The same fit under another name and source. */
  public FittedTime labelled(String newName, String newSource) {
    return new FittedTime(
        newName,
        newSource,
        time,
        observations,
        dataMean,
        dataStandardDeviation,
        logLikelihood,
        distance,
        histogram,
        notes,
        warnings,
        open,
        observed,
        log);
  }

  /** The share of the data from one time up to another, and the share that the fit puts there. */
  public record Bin(double from, double to, double observed, double fitted) {}
}
