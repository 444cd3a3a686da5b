package org.mdp.solver.internal.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.ChoiceControl;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

/** A finding with its policy evaluated, and the cost, bounds and status that follow. */
final class Answer {
  /** The relative error that an evaluated cost may have before it counts as outside its bounds. */
  private static final double EVALUATION_ERROR = 1e-8;

  final Finding finding;
  final List<Warning> warnings = new ArrayList<>();

  /** Null if it was stopped, or cannot be trusted. */
  final @Nullable Evaluation evaluation;

  private Bounds bounds;
  private boolean stopped;

  Answer(Finding finding, Budget budget) {
    this.finding = finding;
    bounds = finding.bounds();
    if (finding.limit() != null) {
      warnings.add(finding.limit());
    }
    evaluation = evaluate(budget);
  }

  private @Nullable Evaluation evaluate(Budget budget) {
    Workers workers = budget.finishingWorkers();
    try {
      Evaluation result = new Evaluation(finding.control(), workers);
      Bounds own = bounds;
      // Where no improvement has bounded this very policy closely, its cost needs a proof of its
      // own.
      boolean alreadyBounded =
          finding.status() == Status.OPTIMAL && finding.control() instanceof ChoiceControl;
      if (!alreadyBounded) {
        own = result.bounds(Math.min(budget.tolerance() / 10, EVALUATION_ERROR), workers);
        double lower = finding.isGiven() ? own.lower() : Math.min(bounds.lower(), own.upper());
        bounds = new Bounds(lower, own.upper(), own.rounding());
      }
      double cost = result.cost();
      boolean agrees = Math.abs(own.clamp(cost) - cost) <= EVALUATION_ERROR * cost + own.rounding();
      boolean proved = alreadyBounded || own.within(budget.tolerance()) || own.withinRounding();
      if (result.converged() && agrees && proved) {
        return result;
      }
      warnings.add(
          new Warning(
              "notEvaluated",
              "The policy's long-run behaviour could not be computed accurately, so only the bounds are given."));
    } catch (StoppedException e) {
      stopped = true;
      warnings.add(
          new Warning(
              "notEvaluated",
              "The run stopped before the policy and its measures were worked out."));
    }
    return null;
  }

  Status status() {
    if (evaluation != null) {
      return finding.status();
    }
    return isPricedBySearch() ? Status.BOUNDED : Status.NOT_CONVERGED;
  }

  /** A search that is stopped knows the cost of its best policy, with or without the measures. */
  private boolean isPricedBySearch() {
    return finding.status() == Status.BOUNDED && stopped && Double.isFinite(bounds.upper());
  }

  Cost cost() {
    double upper = Math.min(bounds.upper(), dearestPossible());
    if (evaluation == null) {
      return new Cost(isPricedBySearch() ? upper : null, bounds.lower(), upper);
    }
    return new Cost(bounds.clamp(evaluation.cost()), bounds.lower(), upper);
  }

  /**
   * No policy costs more than staying in the dearest setting, and switching all on at every event.
   */
  private double dearestPossible() {
    ShopProcess process = finding.control().partition().process();
    double cost = process.largestCostRate();
    double events = process.largestExitRate();
    for (Server server : process.shop.servers()) {
      cost += server.count() * events * server.costs().activation();
    }
    return cost * (1 + EVALUATION_ERROR);
  }
}
