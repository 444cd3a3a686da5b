package org.mdp.solver.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The decision in one cell, which is a set of states that look alike.
 *
 * @param when each observed value by its spelling: an Integer, Double, Boolean or a status word
 * @param on the servers and groups with a member on
 * @param counts for each group in {@code on}, how many members
 * @param stopped with full information, for a group that abandons repairs: how many in each phase.
 *     With several classes the key is such as "crew.presses". Members that are switched off while
 *     starting or idle, where the count does not imply it, are under "crew.starting" and
 *     "crew.idle".
 * @param order the classes of machines as they are served; empty in a shop of one class
 */
public record PolicyRow(
    Map<String, Object> when,
    List<String> on,
    Map<String, Integer> counts,
    Map<String, List<Integer>> stopped,
    List<String> order) {
  public PolicyRow {
    when = Collections.unmodifiableMap(new LinkedHashMap<>(when));
    on = List.copyOf(on);
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    stopped = Collections.unmodifiableMap(new LinkedHashMap<>(stopped));
    order = List.copyOf(order);
  }

  public PolicyRow(
      Map<String, Object> when,
      List<String> on,
      Map<String, Integer> counts,
      Map<String, List<Integer>> stopped) {
    this(when, on, counts, stopped, List.of());
  }
}
