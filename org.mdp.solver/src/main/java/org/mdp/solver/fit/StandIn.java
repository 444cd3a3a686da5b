package org.mdp.solver.fit;

import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.NamedTime;

/**
 * How close a Coxian time is to the named time that it stands in for.
 *
 * @param name whose time it is, such as "crew", "crew for presses" or "crew setup"
 * @param distance the area between the two distribution functions (the Wasserstein distance), as a
 *     share of the mean: how far a time lies, on average, from the true one of the same rank
 */
public record StandIn(
    String name,
    NamedTime named,
    Coxian time,
    double trueMean,
    double trueStandardDeviation,
    double distance) {

  /** Returns false where the true time is more regular than so few phases can be. */
  public boolean keepsStandardDeviation() {
    return Math.abs(time.standardDeviation() - trueStandardDeviation)
        <= 1e-6 * trueStandardDeviation;
  }
}
