package org.mdp.solver.input;

import java.util.List;

/**
 * What the supervisor sees. States that agree on all the values look alike, and form one cell.
 *
 * @param everyEvent whether a phase change that no value shows is a decision epoch all the same
 */
public record Observation(String name, List<Expression> values, boolean everyEvent) {
  public Observation {
    values = List.copyOf(values);
  }
}
