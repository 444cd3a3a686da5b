package org.mdp.solver.internal.policy;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.CaseCollector.Band;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyRow;

/** A row for each class. Rows are made as they are read: a million would not fit in memory. */
final class RowList extends AbstractList<PolicyRow> implements RandomAccess {
  private final List<Server> servers;
  private final List<Column> columns;
  private final int brokenColumn;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Band> bands;
  private final VectorIndex looks;

  /** The position of each band's first row, and last the number of rows. */
  private final int[] starts;

  RowList(SolvedPolicy policy) {
    servers = policy.shop().servers();
    columns = Column.seenBy(policy.shop(), policy.observation());
    brokenColumn = Column.positionOf(columns, "broken");
    IdentityHashMap<Decision, Integer> numbers = new IdentityHashMap<>();
    CaseCollector collector =
        new CaseCollector(
            columns, (state, decision) -> numbers.computeIfAbsent(decision, this::keep));
    policy.forEachState(false, collector);
    bands = collector.bands();
    looks = collector.looks();
    starts = new int[bands.size() + 1];
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      starts[i + 1] = starts[i] + band.size * (band.to - band.from + 1);
    }
  }

  private int keep(Decision decision) {
    decisions.add(decision);
    return decisions.size() - 1;
  }

  @Override
  public int size() {
    return starts[bands.size()];
  }

  @Override
  public PolicyRow get(int index) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
    int number = found >= 0 ? found : -found - 2;
    Band band = bands.get(number);
    int offset = index - starts[number];
    double[] values = looks.vector(band.look[offset % band.size]);
    if (brokenColumn >= 0) {
      int broken = band.from + offset / band.size;
      values[brokenColumn] = broken;
    }
    Map<String, Object> when = new LinkedHashMap<>();
    for (int column = 0; column < values.length; column++) {
      when.put(columns.get(column).name(), value(columns.get(column).type(), values[column]));
    }
    return row(when, decisions.get(band.action[offset % band.size]));
  }

  private PolicyRow row(Map<String, Object> when, Decision decision) {
    List<String> on = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    Map<String, List<Integer>> stopped = new LinkedHashMap<>();
    for (int index = 0; index < servers.size(); index++) {
      Server server = servers.get(index);
      if (decision.on().get(index) > 0) {
        on.add(server.name());
        if (server.group()) {
          counts.put(server.name(), decision.on().get(index));
        }
      }
      if (!decision.stopped().get(index).isEmpty()) {
        stopped.put(
            server.name(), decision.droppedByPhase(index, server.repair().reachablePhases()));
      }
    }
    return new PolicyRow(when, on, counts, stopped);
  }

  private static Object value(Expression.Type type, double value) {
    if (type == Expression.Type.STATUS) {
      return Column.text(type, value);
    } else if (type == Expression.Type.TRUTH) {
      return value != 0;
    } else if (value == (int) value) {
      return (int) value;
    }
    return value;
  }
}
