package org.mdp.solver.result;

import java.util.List;

/**
 * A policy as a map of the number broken against the servers' statuses.
 *
 * @param servers the names, in the order of a row's statuses
 * @param actions each as text such as "slow" or "mechanic[3]"; empty for all off
 * @param omittedRows how many more rows are reached, more rarely than those kept
 */
public record PolicyMap(
    List<String> servers, List<List<String>> actions, List<Row> rows, int omittedRows) {
  public PolicyMap {
    servers = List.copyOf(servers);
    actions = List.copyOf(actions);
    rows = List.copyOf(rows);
  }

  /**
   * One combination of statuses. A number broken that no span covers cannot occur with them.
   *
   * @param statuses for each server, text such as "busy" or "2 busy, 1 idle"
   */
  public record Row(List<String> statuses, List<Span> spans) {
    public Row {
      statuses = List.copyOf(statuses);
      spans = List.copyOf(spans);
    }
  }

  /**
   * A range of the number broken, both ends included.
   *
   * @param actions positions in the map's actions, the commonest first; several if phases decide,
   *     none where the policy never comes
   * @param reached whether the policy ever comes here from the start
   */
  public record Span(int from, int to, List<Integer> actions, boolean reached) {
    public Span {
      actions = List.copyOf(actions);
    }
  }
}
