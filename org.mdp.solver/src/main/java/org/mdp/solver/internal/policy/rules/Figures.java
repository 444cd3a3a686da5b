package org.mdp.solver.internal.policy.rules;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;

/**
 * What a result says of its policy. Exact rules give all of it back.
 *
 * @param horizon null where the model has none
 */
public record Figures(CostBreakdown costs, Measures measures, @Nullable HorizonMeasures horizon) {
  /** Figures are printed with six or seven digits. */
  private static final double RELATIVE = 1e-7;

  /** A share or a rate below this is lost in the rounding of the long-run distribution. */
  private static final double ABSOLUTE = 1e-11;

  boolean agreeWith(Figures other, Shop shop) {
    for (String key : Requirement.measures(shop)) {
      if (!agree(measures.figure(key), other.measures.figure(key))) {
        return false;
      }
    }
    HorizonMeasures theirs = other.horizon;
    return Math.abs(costs.total() - other.costs.total()) <= RuleAssessor.SAME_COST * costs.total()
        && (horizon == null
            || (theirs != null
                && agree(horizon.reliability(), theirs.reliability())
                && agree(horizon.downtime(), theirs.downtime())
                && agree(horizon.cost(), theirs.cost())));
  }

  private static boolean agree(@Nullable Double one, @Nullable Double other) {
    return Objects.equals(one, other)
        || (one != null
            && other != null
            && Math.abs(one - other) <= ABSOLUTE + RELATIVE * Math.min(one, other));
  }
}
