package org.mdp.solver.input;

import java.util.List;

/**
 * How a repair time was fitted to data: enough to judge the fit and to draw it without the data.
 *
 * @param name the server whose time it is, or the column where there is no model
 * @param source the data file, as the user named it
 * @param distance the Kolmogorov-Smirnov distance between the data and the fit
 * @param notes what the user should know, such as how times of zero were read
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
    List<String> notes) {
  public FittedTime {
    histogram = List.copyOf(histogram);
    notes = List.copyOf(notes);
  }

  /** The share of the data from one time up to another, and the share that the fit puts there. */
  public record Bin(double from, double to, double observed, double fitted) {}
}
