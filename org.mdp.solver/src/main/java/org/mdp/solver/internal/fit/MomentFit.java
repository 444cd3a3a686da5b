package org.mdp.solver.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Limits;
import org.mdp.solver.internal.text.Numbers;

/** Matches two moments. No time of k phases has a variance under mean² / k, so k is forced. */
public final class MomentFit {
  /** Squaring sd = mean / √k leaves an error of this order, which must not cost a phase. */
  private static final double ROUNDING = 1e-12;

  private MomentFit() {}

  public static Coxian of(double mean, double deviation) {
    if (!(mean > 0 && Double.isFinite(mean))) {
      throw new InvalidInputException("'mean' must be above 0, not " + Numbers.of(mean));
    }
    if (!(deviation >= 0 && Double.isFinite(deviation))) {
      throw new InvalidInputException("'sd' must be above 0, not " + Numbers.of(deviation));
    }
    double variability = (deviation / mean) * (deviation / mean);
    if (variability > 1 + ROUNDING) {
      // Each of the two phases carries half of the mean.
      return new Coxian(List.of(2 / mean, 1 / (mean * variability)), List.of(0.5 / variability));
    }
    double needed = Math.ceil((1 - ROUNDING) / variability);
    if (needed > Limits.PHASES) {
      throw tooRegular(mean, deviation, needed);
    }
    int phases = Math.max(1, (int) needed);
    if (phases * variability < 1 + 2 * ROUNDING) {
      return Coxian.erlang(phases, phases / mean);
    }
    // An Erlang time whose last phase is skipped with some probability.
    double root = Math.sqrt(phases * (1 - (phases - 1) * variability));
    double skip = (phases * variability - root) / (1 + variability);
    List<Double> continuation = new ArrayList<>(Collections.nCopies(phases - 2, 1.0));
    continuation.add(1 - skip);
    return new Coxian(Collections.nCopies(phases, (phases - skip) / mean), continuation);
  }

  private static InvalidInputException tooRegular(double mean, double deviation, double needed) {
    return new InvalidInputException(
        "a mean of "
            + Numbers.of(mean)
            + " with an sd of "
            + Numbers.of(deviation)
            + " takes "
            + (Double.isFinite(needed) ? Numbers.of(needed) : "infinitely many")
            + " phases, and the limit is "
            + Limits.PHASES
            + "; give an sd of at least "
            + Numbers.atLeast(mean / Math.sqrt(Limits.PHASES))
            + ", or use erlang(phases = 20, mean = "
            + Numbers.of(mean)
            + ") for a nearly constant time");
  }
}
