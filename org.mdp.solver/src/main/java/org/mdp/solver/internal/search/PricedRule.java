package org.mdp.solver.internal.search;

import org.mdp.solver.internal.evaluation.Evaluation;

/** A rule with its exact cost; infinite if that could not be trusted. */
record PricedRule(CellRule rule, double cost) {
  /** The relative error of an evaluation. */
  static final double ERROR = 1e-11;

  static PricedRule of(CellRule rule, Evaluation evaluation) {
    return new PricedRule(
        rule, evaluation.converged() ? evaluation.cost() : Double.POSITIVE_INFINITY);
  }

  /** Whether it is cheaper by more than the error of an evaluation. */
  boolean beats(double otherCost) {
    return cost < otherCost * (1 - ERROR);
  }
}
