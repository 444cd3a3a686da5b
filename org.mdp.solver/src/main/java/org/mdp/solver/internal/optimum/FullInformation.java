package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/** The default method when everything is seen. */
public final class FullInformation {
  public static final int DEFAULT_IMPROVEMENTS = 500;

  /** The share of the tolerance that may be spent on settling near ties. */
  private static final double TIE_SHARE = 0.01;

  private FullInformation() {}

  public static Optimum solve(ShopProcess process, Budget budget) {
    return solve(
        new FreeImprovement(process, null),
        RelativeValues.favouringAllOn(process),
        Double.POSITIVE_INFINITY,
        budget);
  }

  /**
   * The best policy that always keeps one order. It gives up once that cannot beat the cutoff.
   *
   * @param guess relative values to start from, which it does not change
   */
  public static Optimum solveWithOrder(
      ShopProcess process, int order, double[] guess, double cutoff, Budget budget) {
    return solve(new FreeImprovement(process, order), guess.clone(), cutoff, budget);
  }

  private static Optimum solve(
      FreeImprovement improvement, double[] guess, double cutoff, Budget budget) {
    ShopProcess process = improvement.control().partition().process();
    Workers workers = budget.workers();
    RelativeValues values = new RelativeValues(improvement, guess);
    PolicyIteration iteration = new PolicyIteration(values, Damping.of(process), workers);
    long limit = budget.iterationLimit(DEFAULT_IMPROVEMENTS);
    double tolerance = budget.tolerance();
    try {
      while (!iteration.converged(tolerance)
          && iteration.improvements() < limit
          && iteration.bounds().lower() < cutoff) {
        iteration.step(tolerance, workers);
        budget.report(
            iteration.improvements(), iteration.bounds().lower(), iteration.bounds().upper());
      }
    } catch (StoppedException e) {
      return new Optimum(
          improvement.control(), iteration.bounds(), iteration.improvements(), false, null);
    }
    Bounds bounds = iteration.bounds();
    boolean converged = iteration.converged(tolerance);
    if (converged) {
      // Rounding noise would settle ties at random, and make the policy ragged to read.
      double spare = TIE_SHARE * Math.min(tolerance, 1e-6) * bounds.lower();
      improvement.setTieMargin(
          spare / process.largestExitRate() / Math.max(1, process.layouts.members));
      Bounds tidy =
          new Bounds(
              bounds.lower(),
              Math.max(bounds.lower(), values.improve(workers).upper()),
              bounds.rounding());
      if (tidy.within(tolerance)) {
        bounds = tidy;
      } else {
        improvement.setTieMargin(0);
        values.improve(workers);
      }
    }
    return new Optimum(
        improvement.control(),
        bounds,
        iteration.improvements(),
        converged,
        process.orderMatters() ? guess : null);
  }
}
