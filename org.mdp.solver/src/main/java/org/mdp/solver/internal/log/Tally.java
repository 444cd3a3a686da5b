package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mdp.solver.input.LogSummary.LeftOut;
import org.mdp.solver.input.LogSummary.Reason;

/** Counts the rows that are left out, by reason. */
final class Tally {
  private static final int MOST_LISTED = 5;

  private final Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
  private final Map<Reason, List<Integer>> firstRows = new EnumMap<>(Reason.class);

  void add(Reason reason, int line) {
    if (counts.merge(reason, 1, Integer::sum) <= MOST_LISTED) {
      firstRows.computeIfAbsent(reason, key -> new ArrayList<>()).add(line);
    }
  }

  int count(Reason reason) {
    return counts.getOrDefault(reason, 0);
  }

  List<LeftOut> leftOut() {
    return firstRows.entrySet().stream()
        .map(rows -> new LeftOut(rows.getKey(), count(rows.getKey()), rows.getValue()))
        .toList();
  }

  /** Lists rows for a message, as in "rows 4, 9, 11, 12, 20 and 3 more". */
  static String rows(List<Integer> lines) {
    int more = lines.size() - MOST_LISTED;
    return (lines.size() == 1 ? "row " : "rows ")
        + lines.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
