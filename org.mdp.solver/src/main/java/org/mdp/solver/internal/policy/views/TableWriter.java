package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.mdp.solver.input.Expression;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Column;
import org.mdp.solver.internal.policy.views.CaseTree.Leaf;
import org.mdp.solver.result.PolicyTable;

/** Condenses cases to a table of ranges. No two of its rows apply to the same values. */
public final class TableWriter {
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
    List<Integer> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int column = 0; column < cases.columns().size(); column++) {
      boolean matters = false;
      for (Leaf leaf : leaves) {
        matters |= !leaf.block().isAny(cases, column);
      }
      if (matters) {
        columns.add(column);
        names.add(cases.columns().get(column).name());
      }
    }
    List<PolicyTable.Row> rows = new ArrayList<>();
    for (Leaf leaf : leaves) {
      List<String> when = new ArrayList<>();
      for (int column : columns) {
        when.add(cell(cases, leaf.block(), column));
      }
      rows.add(actions.row(when, leaf.action(), leaf.share()));
    }
    return new PolicyTable(names, rows, omitted);
  }

  private static String cell(Cases cases, Block block, int column) {
    if (block.isAny(cases, column)) {
      return "any";
    }
    Column values = cases.columns().get(column);
    if (values.type() == Expression.Type.STATUS) {
      StringJoiner statuses = new StringJoiner(", ");
      for (int rank = block.from[column]; rank <= block.to[column]; rank++) {
        statuses.add(values.text(cases.lowest(column, rank)));
      }
      return statuses.toString();
    }
    String from = values.text(cases.lowest(column, block.from[column]));
    String to = values.text(cases.highest(column, block.to[column]));
    return from.equals(to) ? from : from + ".." + to;
  }
}
