package org.mdp.solver.result;

import java.util.List;

/**
 * A policy condensed to ranges. The rows cover the states that the policy reaches.
 *
 * @param columns the observed values that matter, by their spelling
 * @param omittedRows how many more rows there are, rarer than those kept
 */
public record PolicyTable(List<String> columns, List<Row> rows, int omittedRows) {
  public PolicyTable {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /**
   * One line of the table.
   *
   * @param when for each column, text such as "3", "4..12", "idle, busy" or "any"
   * @param on text such as "slow" or "mechanic[3]"; empty for all off
   * @param share of all decisions in the long run, how many fall here
   * @param order the classes of machines as they are served; empty in a shop of one class
   */
  public record Row(List<String> when, List<String> on, double share, List<String> order) {
    public Row {
      when = List.copyOf(when);
      on = List.copyOf(on);
      order = List.copyOf(order);
    }

    public Row(List<String> when, List<String> on, double share) {
      this(when, on, share, List.of());
    }
  }
}
