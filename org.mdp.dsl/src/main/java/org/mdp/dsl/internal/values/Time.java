package org.mdp.dsl.internal.values;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.ServiceTime;

/**
 * The value of a distribution.
 *
 * @param named the distribution that the Coxian time stands in for, if any
 * @param fit how it was fitted, where it came from data
 * @param warnings about the way that it is written
 */
public record Time(
    Coxian coxian, @Nullable NamedTime named, @Nullable FittedTime fit, List<Problem> warnings) {
  public Time {
    warnings = List.copyOf(warnings);
  }

  public ServiceTime service() {
    return new ServiceTime(coxian, named);
  }

  /** Returns the fit under the name of the server whose time it is. */
  public @Nullable FittedTime fitFor(String server) {
    return fit == null ? null : fit.labelled(server, fit.source());
  }
}
