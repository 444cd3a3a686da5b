package org.mdp.solver.internal.task;

import java.time.Duration;
import java.util.List;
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
import org.mdp.solver.options.Progress;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

/** Picks and runs the method of a task. */
final class Methods {
  private Methods() {}

  static Budget budget(Task task, SolveOptions options) {
    Duration limit = options.timeLimit();
    return new Budget(
        options.tolerance(),
        limit == null && searches(task) ? SolveOptions.DEFAULT_SEARCH_TIME : limit,
        options.iterationLimit(),
        options.threads(),
        options.cancelled(),
        (iterations, lower, upper) ->
            options.progress().accept(new Progress(task.name(), iterations, lower, upper)));
  }

  private static boolean searches(Task task) {
    return task instanceof Task.Solve solve
        && solve.observation() != null
        && solve.method() == Method.BEST;
  }

  static Finding run(Task task, ShopProcess process, Budget budget) {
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
    if (searches(task)) {
      Optimum optimum = BranchAndBound.solve(partition, budget);
      return finding(optimum, "branchAndBound", Status.BOUNDED, "node", budget);
    }
    return switch (((Task.Solve) task).method()) {
      case BEST ->
          finding(
              FullInformation.solve(process, budget),
              "policyIteration",
              Status.NOT_CONVERGED,
              "improvement",
              budget);
      case VALUE_ITERATION ->
          finding(
              ValueIteration.solve(process, budget),
              "valueIteration",
              Status.NOT_CONVERGED,
              "iteration",
              budget);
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

  private static Finding finding(
      Optimum optimum, String method, Status unfinished, String unit, Budget budget) {
    return new Finding(
        optimum.control(),
        optimum.bounds(),
        optimum.converged() ? Status.OPTIMAL : unfinished,
        method,
        optimum.iterations(),
        null,
        optimum.converged() ? null : budget.whyUnfinished(optimum.iterations(), unit),
        optimum.converged() ? optimum.values() : null);
  }

  private static Finding hordijkLoeve(Partition partition, Budget budget) {
    double lower = FullInformation.solve(partition.process(), budget.inner()).bounds().lower();
    HordijkLoeve method = new HordijkLoeve(partition);
    method.run(budget, lower);
    Integer period = method.period();
    Warning limit = period == null ? budget.whyUnfinished(method.steps(), "step") : null;
    return new Finding(
        method.control(budget.workers()),
        new Bounds(lower, Double.POSITIVE_INFINITY, 0),
        period == null ? Status.NOT_CONVERGED : Status.LOCAL,
        "hordijkLoeve",
        method.steps(),
        period,
        limit,
        null);
  }
}
