package org.mdp.solver.internal.task;

import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.options.SolveOptions;

/** Gives a task's policy state by state, for exports and checks. */
public final class Policies {
  private Policies() {}

  /**
   * Runs a task.
   *
   * @throws TooLargeException if it cannot fit
   * @throws InvalidInputException if its policy or observation has an error
   * @throws StoppedException if it ends without an evaluated policy
   */
  public static SolvedPolicy solve(Shop shop, Task task, SolveOptions options) {
    Evaluation evaluation = evaluate(shop, task, options);
    return new EvaluatedPolicy(evaluation.control(), evaluation.visits(), evaluation.cost());
  }

  /** Like {@link #solve}, with the policy's chain. */
  public static Evaluation evaluate(Shop shop, Task task, SolveOptions options) {
    new Footprint(shop).require(task, options.memoryLimit());
    Budget budget = Methods.budget(task, options);
    Answer found =
        new Answer(Methods.run(task, new ShopProcess(shop), options.memoryLimit(), budget), budget);
    Evaluation evaluation = FixedOrders.of(task, found, budget).answer().evaluation;
    if (evaluation == null) {
      throw new StoppedException();
    }
    return evaluation;
  }
}
