package org.mdp.solver.internal.optimum;

import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.run.Workers;

/**
 * Alternates improvements and corrections until the bounds meet. It never asks whether the policy
 * has changed, so ties cannot make it cycle.
 */
public final class PolicyIteration {
  /**
   * The share of the residual that a correction may leave. Precision is wasted while the policy
   * still changes, so it grows as the bounds close, as in an inexact Newton method.
   */
  private static final double ROUGHEST = 2e-2;

  private static final double FINEST = 3e-4;

  /** Propagation grows, up to so many rounds, each time that the bounds close slowly. */
  private static final int MOST_ROUNDS = 64;

  private final RelativeValues values;
  private final Damping damping;
  private Bounds bounds;
  private double previousWidth = Double.POSITIVE_INFINITY;
  private double lastWidth;
  private double gain;
  private int propagationRounds = 1;
  private boolean propagateNext;
  private long improvements = 1;

  /** Makes the first improvement, so that there are bounds however soon it is stopped. */
  public PolicyIteration(RelativeValues values, Damping damping, Workers workers) {
    this.values = values;
    this.damping = damping;
    bounds = values.improve(workers);
    lastWidth = bounds.width();
    gain = bounds.upper();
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

  /**
   * One correction and one improvement. If it is stopped, the decisions and the bounds stand.
   *
   * @param tolerance the relative width of the bounds that is aimed at
   */
  public void step(double tolerance, Workers workers) {
    workers.checkpoint();
    double width = lastWidth / Math.abs(gain);
    double reduction = Math.max(FINEST, Math.max(ROUGHEST * width, 0.05 * tolerance / width));
    Correction correction =
        values.correct(gain, damping.rate(), reduction < ROUGHEST ? reduction : ROUGHEST, workers);
    if (Double.isFinite(correction.leftByDamping)) {
      gain = correction.gain;
      values.propagate(gain, propagateNext ? propagationRounds : 0, workers);
    }
    Bounds proved = values.improve(workers);
    improvements++;
    previousWidth = lastWidth;
    lastWidth = proved.width();
    boolean slow = lastWidth > previousWidth / 2;
    damping.adapt(correction, slow ? Math.min(lastWidth, 1e-6 * Math.abs(gain)) : lastWidth);
    // Propagation never runs in two steps in a row. While the gain is far too high, a step without
    // it changes more decisions.
    propagationRounds =
        Math.min(MOST_ROUNDS, propagateNext ? 4 * propagationRounds : propagationRounds);
    propagateNext = slow && !propagateNext;
    bounds = proved.atLeast(bounds.lower());
  }
}
