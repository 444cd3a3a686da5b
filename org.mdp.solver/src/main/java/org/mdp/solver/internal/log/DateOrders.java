package org.mdp.solver.internal.log;

import static org.mdp.solver.internal.log.cell.DateOrder.DAY_FIRST;
import static org.mdp.solver.internal.log.cell.DateOrder.MONTH_FIRST;
import static org.mdp.solver.internal.log.cell.DateOrder.YEAR_FIRST;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.cell.DateOrder;
import org.mdp.solver.internal.log.cell.Day;

/** Gathers what all the dates of a log show about the order of day, month and year. */
final class DateOrders {
  private final Map<DateOrder, Citation> firstInvalid = new EnumMap<>(DateOrder.class);
  private final Map<DateOrder, IntSummaryStatistics> days = new EnumMap<>(DateOrder.class);
  private @Nullable Citation first;
  private boolean dotted = true;

  void add(Day day, Entry entry, String cell) {
    if (day.isPlain()) {
      return;
    }
    first = first != null ? first : entry.cite(cell);
    dotted &= day.dotted();
    for (DateOrder order : DateOrder.values()) {
      if (day.in(order) == Day.INVALID) {
        firstInvalid.computeIfAbsent(order, key -> entry.cite(cell));
      } else {
        days.computeIfAbsent(order, key -> new IntSummaryStatistics()).accept(day.in(order));
      }
    }
  }

  /** The first date that depends on the order; null if none does. */
  @Nullable Citation first() {
    return first;
  }

  @Nullable Citation firstInvalid(DateOrder order) {
    return firstInvalid.get(order);
  }

  /** The orders that make every date valid, except those that custom rules out. */
  List<DateOrder> possible() {
    if (first == null || (dotted && !firstInvalid.containsKey(DAY_FIRST))) {
      return List.of(DAY_FIRST);
    }
    List<DateOrder> possible = new ArrayList<>(List.of(DAY_FIRST, MONTH_FIRST));
    possible.removeAll(firstInvalid.keySet());
    // A short year in front is rare. It shows in that the other orders scatter the log over years.
    if (!firstInvalid.containsKey(YEAR_FIRST)
        && possible.stream().allMatch(order -> span(YEAR_FIRST) < span(order))) {
      possible.add(YEAR_FIRST);
    }
    return possible;
  }

  private int span(DateOrder order) {
    IntSummaryStatistics seen = days.get(order);
    return seen == null ? 0 : seen.getMax() - seen.getMin();
  }
}
