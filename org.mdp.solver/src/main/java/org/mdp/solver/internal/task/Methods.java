package org.mdp.solver.internal.task;

import java.util.List;
import java.util.function.Predicate;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.ActionControl;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.evaluation.WrittenPolicies;
import org.mdp.solver.internal.optimum.FullInformation;
import org.mdp.solver.internal.optimum.Optimum;
import org.mdp.solver.internal.optimum.ValueIteration;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.policy.check.PolicyProblem;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.search.BranchAndBound;
import org.mdp.solver.internal.search.HordijkLoeve;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

/** Picks and runs the method of a task. */
final class Methods {
  /** Rounding explains no gap wider than this share of the largest cost rate. */
  private static final double MOST_ROUNDING = 1e-9;

  private Methods() {}

  static Budget budget(Task task, SolveOptions options) {
    return Budget.of(
        task.name(),
        options.timeLimit() == null && searches(task)
            ? options.withTimeLimit(SolveOptions.DEFAULT_SEARCH_TIME)
            : options);
  }

  private static boolean searches(Task task) {
    return task instanceof Task.Solve solve
        && solve.observation() != null
        && solve.method() == Method.BEST;
  }

  static Finding run(Task task, ShopProcess process, long memoryLimit, Budget budget) {
    check(task, process.shop);
    Partition partition = new Partition(process, task.observation());
    if (task instanceof Task.Evaluate evaluate) {
      return Finding.ofGiven(
          WrittenPolicies.control(evaluate.policy(), partition, new Actions(process)),
          Status.EVALUATED);
    }
    if (!process.hasChoice() && process.canRunDown()) {
      // Such a shop can end in several ways, which the methods' bounds would not tell apart.
      return Finding.ofGiven(new ActionControl(partition, new Actions(process)), Status.OPTIMAL);
    }
    Predicate<Shop> fits = other -> new Footprint(other).fits(task, memoryLimit / 2);
    return switch (((Task.Solve) task).method()) {
      case BEST ->
          searches(task)
              ? finding(
                  BranchAndBound.solve(partition, fits, budget), Algorithm.BRANCH_AND_BOUND, budget)
              : finding(FullInformation.solve(process, budget), Algorithm.POLICY_ITERATION, budget);
      case VALUE_ITERATION ->
          finding(ValueIteration.solve(process, budget), Algorithm.VALUE_ITERATION, budget);
      case HORDIJK_LOEVE -> hordijkLoeve(partition, budget);
    };
  }

  private static void check(Task task, Shop shop) {
    Observation observation = task.observation();
    List<PolicyProblem> problems =
        observation == null ? List.of() : PolicyCheck.problems(shop, observation);
    if (problems.isEmpty() && task instanceof Task.Evaluate evaluate) {
      problems = PolicyCheck.problems(shop, evaluate.policy());
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems.get(0).message());
    }
  }

  private static Finding finding(Optimum optimum, Algorithm algorithm, Budget budget) {
    Status unfinished =
        algorithm == Algorithm.BRANCH_AND_BOUND ? Status.BOUNDED : Status.NOT_CONVERGED;
    Warning limit = null;
    if (!optimum.converged()) {
      limit = budget.whyUnfinished(optimum.iterations(), algorithm.iteration);
    } else if (diverged(optimum, budget)) {
      limit =
          new Warning(
              "stalled",
              "The shop can run down in several ways at different costs, so the bounds cannot meet.");
    }
    return new Finding(
        optimum.control(),
        optimum.bounds(),
        limit == null ? Status.OPTIMAL : unfinished,
        algorithm,
        optimum.iterations(),
        null,
        limit,
        limit == null ? optimum.values() : null);
  }

  /**
   * With closed classes of different costs the relative values grow without limit, until a method
   * takes the whole gap between its bounds for rounding error.
   */
  private static boolean diverged(Optimum optimum, Budget budget) {
    ShopProcess process = optimum.control().partition().process();
    Bounds bounds = optimum.bounds();
    return process.canRunDown()
        && !bounds.within(budget.tolerance())
        && bounds.width() > MOST_ROUNDING * process.largestCostRate();
  }

  private static Finding hordijkLoeve(Partition partition, Budget budget) {
    double lower = FullInformation.solve(partition.process(), budget.inner()).bounds().lower();
    HordijkLoeve method = new HordijkLoeve(partition);
    method.run(budget, lower);
    Integer period = method.period();
    Warning limit =
        period == null
            ? budget.whyUnfinished(method.steps(), Algorithm.HORDIJK_LOEVE.iteration)
            : null;
    return new Finding(
        method.control(budget.workers()),
        new Bounds(lower, Double.POSITIVE_INFINITY, 0),
        period == null ? Status.NOT_CONVERGED : Status.LOCAL,
        Algorithm.HORDIJK_LOEVE,
        method.steps(),
        period,
        limit,
        null);
  }
}
