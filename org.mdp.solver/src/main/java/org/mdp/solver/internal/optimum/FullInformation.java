package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/** The default method when everything is seen. */
public final class FullInformation {
  public static final int DEFAULT_IMPROVEMENTS = 500;

  /** The share of the tolerance that may be spent on leaving servers alone at near ties. */
  private static final double TIE_SHARE = 0.01;

  private FullInformation() {}

  public static Optimum solve(ShopProcess process, Budget budget) {
    Workers workers = budget.workers();
    FreeImprovement improvement = new FreeImprovement(process);
    RelativeValues values = new RelativeValues(improvement, RelativeValues.favouringAllOn(process));
    PolicyIteration iteration = new PolicyIteration(values, Damping.of(process), workers);
    long limit = budget.iterationLimit(DEFAULT_IMPROVEMENTS);
    double tolerance = budget.tolerance();
    try {
      while (!iteration.converged(tolerance) && iteration.improvements() < limit) {
        iteration.step(workers);
        budget.report(
            iteration.improvements(), iteration.bounds().lower(), iteration.bounds().upper());
      }
    } catch (StoppedException e) {
      return new Optimum(
          improvement.control(), iteration.bounds(), iteration.improvements(), false);
    }
    Bounds bounds = iteration.bounds();
    boolean converged = iteration.converged(tolerance);
    if (converged) {
      // Rounding noise would settle ties at random, and make the policy ragged to read.
      double spare = TIE_SHARE * Math.min(tolerance, 1e-6) * bounds.lower();
      improvement.setReluctance(spare / process.largestExitRate() / process.layouts.members);
      Bounds tidy = new Bounds(bounds.lower(), values.sweep(workers).upper(), bounds.rounding());
      if (tidy.within(tolerance)) {
        bounds = tidy;
      } else {
        improvement.setReluctance(0);
        values.sweep(workers);
      }
    }
    return new Optimum(improvement.control(), bounds, iteration.improvements(), converged);
  }
}
