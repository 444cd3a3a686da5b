package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.run.Workers;

/**
 * Alternates sweeps and corrections until the bounds meet. It never asks whether the policy has
 * changed, so ties cannot make it cycle.
 */
public final class PolicyIteration {
  /** How far a correction cuts the residual: more is wasted while the policy still changes. */
  private static final double REDUCTION = 1e-3;

  private final RelativeValues values;
  private final Damping damping;
  private Bounds bounds;
  private double previousWidth = Double.POSITIVE_INFINITY;
  private double lastWidth;
  private long improvements = 1;

  /** Makes the first sweep, so that there are bounds however soon it is stopped. */
  public PolicyIteration(RelativeValues values, Damping damping, Workers workers) {
    this.values = values;
    this.damping = damping;
    bounds = values.sweep(workers);
    lastWidth = bounds.width();
    bounds = bounds.atLeast(values.process().shop.costs().fixed());
  }

  /** The best lower bound so far, and an upper bound on the cost of the decisions last chosen. */
  public Bounds bounds() {
    return bounds;
  }

  public long improvements() {
    return improvements;
  }

  public boolean converged(double tolerance) {
    return bounds.within(tolerance) || (bounds.withinRounding() && lastWidth > previousWidth / 2);
  }

  /** One correction and one sweep. If it is stopped, the decisions and the bounds stand. */
  public void step(Workers workers) {
    workers.checkpoint();
    boolean solved = values.correct(damping.rate(), REDUCTION, workers);
    Bounds swept = values.sweep(workers);
    improvements++;
    previousWidth = lastWidth;
    lastWidth = swept.width();
    damping.adapt(solved, lastWidth / previousWidth);
    bounds = swept.atLeast(bounds.lower());
  }
}
