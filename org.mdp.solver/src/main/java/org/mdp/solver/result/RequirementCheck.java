package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Requirement;

/**
 * A requirement beside what a result achieves.
 *
 * @param figure null where the result lacks it, which meets no requirement
 */
public record RequirementCheck(Requirement requirement, @Nullable Double figure) {
  public boolean met() {
    return figure != null && requirement.isMetBy(figure);
  }
}
