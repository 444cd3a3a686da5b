package org.mdp.solver.internal.explicit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.explicit.Solution.Ending;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;

/** Policy iteration, for processes whose optimum is the same from every state that is reached. */
final class AverageCost {
  private static final long MOST_IMPROVEMENTS = 100_000;
  private static final int MOST_STALLED_STEPS = 40;

  /**
   * So many steps follow after the tolerance is met, which make the cost much more precise than the
   * bounds have to be.
   */
  private static final int FINISHING_STEPS = 2;

  private static final double FINISH = 1e-3;
  private static final double MOST_ROUNDING = 1e-9;
  private static final double FIRST_DAMPING = 1e-7;
  private static final double LEAST_DAMPING = 1e-30;

  private final ExplicitProcess process;
  private final Budget budget;
  private final int[] states;
  private final StateValues values;

  /**
   * A gap below this is lost in the rounding of the smallest cost. An optimum of 0 can converge in
   * no other way.
   */
  private final double negligible;

  private @Nullable List<int[]> closedSets;
  private @Nullable String differingOptima;
  private Bounds bounds;
  private long improvements = 1;
  private int stalledSteps;

  /** Makes the first improvement, so that there are bounds however soon it is stopped. */
  AverageCost(ExplicitProcess process, Budget budget) {
    this.process = process;
    this.budget = budget;
    states = process.reachable();
    values = new StateValues(process, states);
    negligible = process.smallestCost() * Bounds.UNIT_ROUNDOFF;
    bounds = values.improve();
  }

  /**
   * Runs until the bounds meet or stall, a limit is reached, or the optimum is proved to depend on
   * the start.
   */
  Solution run() {
    double damping = FIRST_DAMPING;
    double width = bounds.width();
    int finishing = 0;
    try {
      while (improvements < budget.iterationLimit(MOST_IMPROVEMENTS)
          && !stalled()
          && !isWithin(budget.tolerance() * FINISH)
          && !(converged() && finishing++ == FINISHING_STEPS)) {
        budget.workers().checkpoint();
        LayeredChain chain = LayeredChain.under(process, states, values.choice);
        if (stalledSteps > 0 && startMatters(chain)) {
          break;
        }
        boolean solved = values.correct(chain, damping, budget.workers());
        Bounds proved = values.improve();
        improvements++;
        if (!solved) {
          damping = Math.min(1, damping * 1e3);
        } else if (proved.width() > width / 2 && !values.changed()) {
          damping = Math.max(LEAST_DAMPING, damping / 10);
        }
        stalledSteps = values.changed() || proved.width() < 0.999 * width ? 0 : stalledSteps + 1;
        width = proved.width();
        bounds = proved.atLeast(bounds.lower());
        budget.report(improvements, bounds.lower(), bounds.upper());
      }
    } catch (StoppedException e) {
      // A correction changes nothing until it is complete, so the choices and the bounds stand.
    }
    Ending unfinished = stalled() && !budget.stopped() ? Ending.STALLED : Ending.STOPPED;
    int[] choices = values.choice;
    return new Solution(
        bounds, converged() ? Ending.CONVERGED : unfinished, improvements, state -> choices[state]);
  }

  private boolean converged() {
    return isWithin(budget.tolerance());
  }

  private boolean stalled() {
    return stalledSteps >= MOST_STALLED_STEPS;
  }

  /**
   * If the run ended because the optimum depends on the start, this describes two states that prove
   * it.
   */
  Optional<String> differingOptima() {
    return Optional.ofNullable(differingOptima);
  }

  int[] states() {
    return states;
  }

  /**
   * Rounding excuses a gap only at the scale of the costs, so that diverging values cannot pass for
   * convergence.
   */
  private boolean isWithin(double tolerance) {
    double largestCost =
        Arrays.stream(states)
            .mapToDouble(s -> Math.abs(process.cost[values.choice[s]]))
            .max()
            .orElse(0);
    return bounds.within(tolerance)
        || bounds.width() <= negligible
        || (bounds.withinRounding() && bounds.width() <= MOST_ROUNDING * largestCost);
  }

  /**
   * The states with the highest optimum include a set that no action leaves. So the optimum varies
   * exactly if such a set costs more than some closed class of a good policy.
   */
  private boolean startMatters(LayeredChain chain) {
    if (closedSets == null) {
      closedSets = LayeredChain.ofAllChoices(process, states).closedClasses();
    }
    int[] costly =
        closedSets.stream()
            .max(Comparator.comparingDouble(s -> values.boundsOn(s).lower()))
            .orElseThrow();
    int[] cheap =
        chain.closedClasses().stream()
            .min(Comparator.comparingDouble(set -> values.boundsOn(set).upper()))
            .orElseThrow();
    double atLeast = values.boundsOn(costly).lower();
    double atMost = values.boundsOn(cheap).upper();
    if (atLeast > atMost && !converged()) {
      differingOptima =
          String.format(
              Locale.ROOT,
              "%.7g or less from state %d, but %.7g or more from state %d",
              atMost,
              Arrays.stream(cheap).min().orElseThrow(),
              atLeast,
              Arrays.stream(costly).min().orElseThrow());
    }
    return differingOptima != null;
  }
}
