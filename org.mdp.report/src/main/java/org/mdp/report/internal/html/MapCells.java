package org.mdp.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyMap.Span;

/** Joins the neighbours in a map's row that would look the same. */
final class MapCells {
  private MapCells() {}

  static PolicyMap joined(PolicyMap map) {
    List<PolicyMap.Row> rows =
        map.rows().stream()
            .map(row -> new PolicyMap.Row(row.statuses(), joined(row.spans())))
            .toList();
    return new PolicyMap(map.servers(), map.actions(), rows, map.omittedRows());
  }

  private static List<Span> joined(List<Span> spans) {
    List<Span> cells = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingInt(Span::from)).toList()) {
      if (span.reached() && span.actions().isEmpty()) {
        continue; // Only a damaged result has no action where it decides.
      }
      int last = cells.size() - 1;
      if (last >= 0
          && cells.get(last).to() + 1 == span.from()
          && lookAlike(cells.get(last), span)) {
        Span before = cells.get(last);
        List<Integer> actions =
            Stream.concat(before.actions().stream(), span.actions().stream()).distinct().toList();
        cells.set(last, new Span(before.from(), span.to(), actions, span.reached()));
      } else {
        cells.add(span);
      }
    }
    return cells;
  }

  /**
   * A cell shows its usual action and whether there are others; one never reached shows neither.
   */
  private static boolean lookAlike(Span one, Span other) {
    if (!one.reached() || !other.reached()) {
      return one.reached() == other.reached();
    }
    return one.actions().get(0).equals(other.actions().get(0))
        && (one.actions().size() > 1) == (other.actions().size() > 1);
  }
}
