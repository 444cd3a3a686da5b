package org.mdp.solver.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result's policy, in the forms that people read.
 *
 * @param rows one for each cell of states in which a decision can fall; null unless they were asked
 *     for
 * @param queueMaps for pairs of classes of machines; none in a shop of one class
 */
public record PolicyDescription(
    Rules rules,
    PolicyTable table,
    PolicyMap map,
    @Nullable List<PolicyRow> rows,
    List<QueueMap> queueMaps) {
  public PolicyDescription {
    queueMaps = List.copyOf(queueMaps);
  }

  public PolicyDescription(
      Rules rules, PolicyTable table, PolicyMap map, @Nullable List<PolicyRow> rows) {
    this(rules, table, map, rows, List.of());
  }
}
