package org.mdp.solver.input;

import java.util.Collections;
import java.util.List;

/**
 * The distribution of a log's own times in few numbers, from which a simulation can draw. It is the
 * Kaplan-Meier estimate, with neighbouring times merged into their mean where there are many.
 *
 * @param times shortest first
 * @param shares for each time, the share of repairs that take at most so long; the last is 1
 */
public record ObservedTimes(List<Double> times, List<Double> shares) {
  public ObservedTimes {
    times = List.copyOf(times);
    shares = List.copyOf(shares);
    if (times.isEmpty() || times.size() != shares.size() || shares.get(shares.size() - 1) != 1) {
      throw new InvalidInputException("observed times need one share each, and a last share of 1");
    }
    if (!rises(times) || !rises(shares) || times.get(times.size() - 1) == 0) {
      throw new InvalidInputException("observed times and their shares must rise from 0 or more");
    }
  }

  /** The least time that so great a share does not exceed. A uniform share gives a draw. */
  public double quantile(double share) {
    int found = Collections.binarySearch(shares, share);
    return times.get(Math.min(times.size() - 1, found >= 0 ? found : -found - 1));
  }

  public double mean() {
    double mean = 0;
    for (int i = 0; i < times.size(); i++) {
      mean += times.get(i) * (shares.get(i) - (i == 0 ? 0 : shares.get(i - 1)));
    }
    return mean;
  }

  private static boolean rises(List<Double> values) {
    double before = 0;
    for (double value : values) {
      if (!(value >= before && Double.isFinite(value))) {
        return false;
      }
      before = value;
    }
    return true;
  }
}
