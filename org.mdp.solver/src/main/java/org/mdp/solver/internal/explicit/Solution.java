package org.mdp.solver.internal.explicit;

import java.util.function.IntUnaryOperator;
import org.mdp.solver.internal.chain.Bounds;

/**
 * What a method found for a listed process.
 *
 * @param bounds they hold both the optimum and the cost of the choices
 * @param choiceOfState the policy, as a choice of the process for each reachable state
 */
record Solution(Bounds bounds, Ending ending, long improvements, IntUnaryOperator choiceOfState) {
  enum Ending {
    CONVERGED,
    /** Further steps would not bring the bounds closer. */
    STALLED,
    /** A limit or a cancellation came first. */
    STOPPED
  }
}
