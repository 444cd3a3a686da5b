package org.mdp.solver.internal.study;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.result.ModelResult;

/** Where the finished points of a study outlast its run. It is called from any thread. */
public interface Checkpoint {
  /** Finds nothing and keeps nothing. */
  Checkpoint NONE = (point, input) -> null;

  /** Returns the stored result of the point at this position, or null if it has to be solved. */
  @Nullable ModelResult find(int point, SolverInput input);

  default void keep(int point, SolverInput input, ModelResult result) {}
}
