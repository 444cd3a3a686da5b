package org.mdp.solver.internal.policy.views;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Column;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyRow;

/**
 * A row for each cell of states that look alike. Rows are made as they are read, since a million
 * would not fit in memory.
 */
public final class RowList extends AbstractList<PolicyRow> implements RandomAccess {
  private final Cases cases;
  private final List<Station> stations;
  private final int brokenColumn;

  /** The position of each band's first row, and last the number of rows. */
  private final int[] starts;

  public RowList(SolvedPolicy policy) {
    cases = Cases.reachedOrNot(policy);
    stations = Station.of(policy.shop());
    brokenColumn = cases.columnOf(ShopValue.BROKEN);
    starts = new int[cases.bands() + 1];
    for (int band = 0; band < cases.bands(); band++) {
      int first = cases.bandStart(band);
      int numbers =
          brokenColumn < 0
              ? 1
              : cases.most(brokenColumn, first) - cases.least(brokenColumn, first) + 1;
      starts[band + 1] = starts[band] + numbers * (cases.bandStart(band + 1) - first);
    }
  }

  @Override
  public int size() {
    return starts[cases.bands()];
  }

  @Override
  public PolicyRow get(int row) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(row, size()));
    int band = found >= 0 ? found : -found - 2;
    int width = cases.bandStart(band + 1) - cases.bandStart(band);
    int index = cases.bandStart(band) + (row - starts[band]) % width;
    int further = (row - starts[band]) / width;
    Map<String, Object> when = new LinkedHashMap<>();
    for (int position = 0; position < cases.columns().size(); position++) {
      Column column = cases.columns().get(position);
      double value = cases.lowest(position, cases.rank(position, index));
      when.put(column.name(), value(column, position == brokenColumn ? value + further : value));
    }
    return row(when, cases.actions().decision(cases.action(index)));
  }

  private PolicyRow row(Map<String, Object> when, Decision decision) {
    List<String> on = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    Map<String, List<Integer>> stopped = new LinkedHashMap<>();
    for (int position = 0; position < decision.on().size(); position++) {
      Server server = cases.shop().servers().get(position);
      if (decision.on().get(position) > 0) {
        on.add(server.name());
        if (server.group()) {
          counts.put(server.name(), decision.on().get(position));
        }
      }
      for (Decision.Stop stop : decision.stopped().get(position)) {
        int phases = phases(position, stop);
        stopped
            .computeIfAbsent(
                Column.membersName(cases.shop(), server, stop.status(), stop.machineClass()),
                name -> new ArrayList<>(Collections.nCopies(phases, 0)))
            .set(Math.max(0, stop.phase() - 1), stop.members());
      }
    }
    return new PolicyRow(when, on, counts, stopped, cases.actions().names(decision.order()));
  }

  /**
   * The number of phases of the repair or set-up that members are stopped in; 1 for idle members.
   */
  private int phases(int server, Decision.Stop stop) {
    return (int)
        stations.get(server).modes().stream()
            .filter(
                mode ->
                    mode.status() == stop.status() && mode.machineClass() == stop.machineClass())
            .count();
  }

  private static Object value(Column column, double value) {
    if (column.type() == Expression.Type.STATUS) {
      return column.text(value);
    } else if (column.type() == Expression.Type.TRUTH) {
      return value != 0;
    } else if (value == (int) value) {
      return (int) value;
    }
    return value;
  }
}
