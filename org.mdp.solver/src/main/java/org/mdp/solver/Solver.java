package org.mdp.solver;

import java.util.function.Consumer;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.study.StudyRunner;
import org.mdp.solver.internal.task.Footprint;
import org.mdp.solver.internal.task.InputRun;
import org.mdp.solver.options.SolveOptions;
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

  /**
   * Runs the points of a sweep in parallel, within the options' threads and memory. Results are in
   * the study's order. A point that is invalid, too large or cancelled is a failure among them.
   *
   * @param eachFinishedPoint called from any thread, one call at a time, as points finish
   */
  public static ModelResult solve(
      Study study, SolveOptions options, Consumer<ModelResult> eachFinishedPoint) {
    return new StudyRunner(study, options, eachFinishedPoint, Solver::solve, Solver::size).run();
  }

  /** Counts a shop's states and the heap for its full-information optimum, without listing them. */
  public static ShopSize size(Shop shop) {
    return new Footprint(shop).size();
  }
}
