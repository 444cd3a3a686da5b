package org.mdp.solver.input;

import org.jspecify.annotations.Nullable;

/**
 * The time of a repair or of a set-up.
 *
 * @param coxian what is solved
 * @param named the distribution that it stands in for, if any
 */
public record ServiceTime(Coxian coxian, @Nullable NamedTime named) {
  public static ServiceTime of(Coxian coxian) {
    return new ServiceTime(coxian, null);
  }
}
