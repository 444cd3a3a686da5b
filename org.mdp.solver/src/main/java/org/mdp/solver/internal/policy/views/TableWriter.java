package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Column;
import org.mdp.solver.internal.policy.views.CaseTree.Leaf;
import org.mdp.solver.internal.state.StateFunctions;
import org.mdp.solver.result.PolicyTable;

/** Condenses cases to a table of ranges. No two of its rows apply to the same values. */
public final class TableWriter {
  private static final String ANY = "any";
  private static final int MOST_ROWS = 40;

  /** Joining takes cubic time, and beyond this it would not bring all rows into view anyway. */
  private static final int MOST_ROWS_TO_JOIN = 150;

  private TableWriter() {}

  public static PolicyTable write(Cases cases) {
    RowActions actions = new RowActions(cases);
    List<Leaf> rows = CaseTree.leaves(cases, actions, cases.size() > 1_000 ? 10 : 0);
    if (rows.size() <= MOST_ROWS_TO_JOIN) {
      join(rows);
    }
    rows.sort((one, other) -> Double.compare(other.share(), one.share()));
    int kept = Math.min(rows.size(), MOST_ROWS);
    // Widening starts at the last column, so that a row keeps a status where a phase would say the
    // same.
    for (int column = cases.columns().size() - 1; column >= 0; column--) {
      for (int row = 0; row < kept; row++) {
        Block block = rows.get(row).block();
        if (!widen(rows, row, block.withAny(cases, column))
            && cases.columns().get(column).isQueue()) {
          widen(rows, row, block.upwards(cases, column));
        }
      }
    }
    List<Leaf> shown = new ArrayList<>(rows.subList(0, kept));
    shown.sort((one, other) -> one.block().compareStart(other.block()));
    return table(cases, actions, shown, rows.size() - kept);
  }

  private static boolean widen(List<Leaf> rows, int row, Block wider) {
    boolean free = meetsOnly(wider, rows, row, row);
    if (free) {
      rows.set(row, new Leaf(wider, rows.get(row).action(), rows.get(row).share()));
    }
    return free;
  }

  private static void join(List<Leaf> rows) {
    for (int first = 0; first < rows.size(); first++) {
      for (int second = rows.size() - 1; second > first; second--) {
        Leaf one = rows.get(first);
        Leaf other = rows.get(second);
        if (one.action() == other.action()) {
          Block joined = one.block().joinedWith(other.block());
          if (meetsOnly(joined, rows, first, second)) {
            rows.set(first, new Leaf(joined, one.action(), one.share() + other.share()));
            rows.remove(second);
            second = rows.size();
          }
        }
      }
    }
  }

  private static boolean meetsOnly(Block block, List<Leaf> rows, int first, int second) {
    for (int row = 0; row < rows.size(); row++) {
      if (row != first && row != second && block.meets(rows.get(row).block())) {
        return false;
      }
    }
    return true;
  }

  private static PolicyTable table(
      Cases cases, RowActions actions, List<Leaf> leaves, int omitted) {
    List<List<String>> cells = leaves.stream().map(leaf -> cells(cases, leaf.block())).toList();
    List<Integer> columns =
        IntStream.range(0, cases.columns().size())
            .filter(column -> cells.stream().anyMatch(row -> !row.get(column).equals(ANY)))
            .boxed()
            .toList();
    List<PolicyTable.Row> rows = new ArrayList<>();
    for (int row = 0; row < leaves.size(); row++) {
      List<String> when = columns.stream().map(cells.get(row)::get).toList();
      rows.add(actions.row(when, leaves.get(row).action(), leaves.get(row).share()));
    }
    return new PolicyTable(
        columns.stream().map(column -> cases.columns().get(column).name()).toList(), rows, omitted);
  }

  private static List<String> cells(Cases cases, Block block) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < cases.columns().size(); column++) {
      cells.add(cell(cases, block, column));
    }
    for (Server server : cases.shop().servers()) {
      int phase = cases.columnOf(new ServerValue(server.name(), Attribute.PHASE));
      int status = cases.columnOf(new ServerValue(server.name(), Attribute.STATUS));
      if (phase < 0 || status < 0 || block.isAny(cases, phase)) {
        continue;
      }
      // A range that only says whether the server is in some phase is put as statuses, which can be
      // seen.
      boolean inNone = cases.highest(phase, block.to[phase]) == 0;
      if (inNone
          || (block.from[phase] == 1
              && cases.lowest(phase, 0) == 0
              && block.to[phase] == cases.lastRank(phase))) {
        cells.set(phase, ANY);
        cells.set(status, statuses(cases, block, status, code -> hasPhases(code) != inNone));
      }
    }
    return cells;
  }

  private static boolean hasPhases(double status) {
    return status == StateFunctions.code(ServerStatus.STARTING)
        || status == StateFunctions.code(ServerStatus.BUSY);
  }

  private static String statuses(Cases cases, Block block, int column, DoublePredicate wanted) {
    return IntStream.rangeClosed(block.from[column], block.to[column])
        .mapToDouble(rank -> cases.lowest(column, rank))
        .filter(wanted)
        .mapToObj(cases.columns().get(column)::text)
        .collect(Collectors.joining(", "));
  }

  private static String cell(Cases cases, Block block, int column) {
    if (block.isAny(cases, column)) {
      return ANY;
    }
    Column values = cases.columns().get(column);
    if (values.type() == Expression.Type.STATUS) {
      return statuses(cases, block, column, code -> true);
    }
    String from = values.text(cases.lowest(column, block.from[column]));
    String to = values.text(cases.highest(column, block.to[column]));
    return from.equals(to) ? from : from + ".." + to;
  }
}
