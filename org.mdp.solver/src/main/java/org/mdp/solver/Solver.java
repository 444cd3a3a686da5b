package org.mdp.solver;

import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.internal.task.Footprint;
import org.mdp.solver.internal.task.InputRun;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.ShopSize;

/** Solves repair shops. Its methods may be called from several threads at once. */
public final class Solver {
  private Solver() {}

  /** Runs every task with the default options. */
  public static ModelResult solve(SolverInput input) {
    return solve(input, SolveOptions.defaults());
  }

  /**
   * Runs every task in order. A task that is too large, has an invalid policy or is cancelled
   * before it begins is a failure in the result, not an exception.
   */
  public static ModelResult solve(SolverInput input, SolveOptions options) {
    return InputRun.solve(input, options);
  }

  /** Counts a shop's states and the heap for its full-information optimum, without listing them. */
  public static ShopSize size(Shop shop) {
    return new Footprint(shop).size();
  }
}
