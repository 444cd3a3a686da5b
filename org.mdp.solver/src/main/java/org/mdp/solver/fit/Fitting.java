package org.mdp.solver.fit;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.fit.DataFit;
import org.mdp.solver.internal.fit.MomentFit;
import org.mdp.solver.internal.fit.Sample;
import org.mdp.solver.internal.log.RepairLog;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/**
 * Finds Coxian repair times. The same arguments always give the same fit; arguments that cannot be
 * fitted give an {@link InvalidInputException}.
 */
public final class Fitting {
  /** The most phases of a fit to data. */
  public static final int MAX_PHASES = DataFit.MAX_PHASES;

  private Fitting() {}

  /** The time of the fewest phases that has exactly this mean and standard deviation. */
  public static Coxian ofMoments(double mean, double standardDeviation) {
    return MomentFit.of(mean, standardDeviation);
  }

  /**
   * The maximum-likelihood time. Times of 0 are taken to be under the resolution of the others.
   *
   * @param phases null to choose them by the Bayesian information criterion
   */
  public static FittedTime ofTimes(String name, double[] times, @Nullable Integer phases) {
    return ofTimes(name, times, new double[0], phases);
  }

  /** As {@link #ofTimes}, with the times that open repairs had lasted when they were last seen. */
  public static FittedTime ofTimes(
      String name, double[] ended, double[] open, @Nullable Integer phases) {
    DataFit.checkPhases(phases);
    return DataFit.of(Sample.of(ended, open), phases, null, new Notes()).labelled(name, name);
  }

  /**
   * As {@link #ofLog}, with no option but the column.
   *
   * @param column its name, or its number from 1; null if only one plausibly holds durations
   */
  public static FittedTime ofFile(Path file, @Nullable String column, @Nullable Integer phases)
      throws IOException {
    return ofLog(file, LogOptions.none().with(LogOption.COLUMN, column), phases);
  }

  /**
   * As {@link #ofTimes}, for a repair log. The fit is named after the columns of its times. A
   * workbook needs the module {@code org.mdp.workbook} on the class path.
   *
   * @throws InvalidFileException if the file has no such times, or leaves their meaning in doubt
   */
  public static FittedTime ofLog(Path file, LogOptions options, @Nullable Integer phases)
      throws IOException {
    DataFit.checkPhases(phases);
    RepairLog log = RepairLog.read(file, options);
    try {
      return DataFit.of(Sample.of(log.ended(), log.open()), phases, log.summary(), log.notes())
          .labelled(log.name(), file.toString());
    } catch (InvalidInputException e) {
      throw new InvalidFileException(file.toString(), String.valueOf(e.getMessage()));
    }
  }
}
