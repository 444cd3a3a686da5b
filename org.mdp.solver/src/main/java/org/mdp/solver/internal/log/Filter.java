package org.mdp.solver.internal.log;

import java.util.LinkedHashSet;
import java.util.Set;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Condition;
import org.mdp.solver.internal.log.table.Row;

/** A condition on a column of one log. It remembers what it met there, to explain a miss. */
final class Filter {
  private static final int MOST_VALUES = 31;

  final String text;
  final Column column;
  private final Condition condition;
  private final Set<String> values = new LinkedHashSet<>();
  private boolean valueExists;
  private boolean held;

  Filter(Columns columns, String text) {
    this.text = Cells.clean(text).replaceAll("[\\s\\p{Cc}]+", " ");
    condition = Condition.parse(text);
    column = columns.named(condition.column());
  }

  boolean holds(Row row) {
    String cell = row.cell(column.index);
    if (values.size() < MOST_VALUES) {
      values.add(cell);
    }
    boolean isValue = condition.isValue(cell);
    boolean holds = isValue != condition.negated();
    valueExists |= isValue;
    held |= holds;
    return holds;
  }

  boolean hasHeld() {
    return held;
  }

  /** Whether any row has the filter's value. If none has, the value is probably misspelt. */
  boolean valueExists() {
    return valueExists;
  }

  /** Whether it rejects the row only because the cell is empty. */
  boolean missesValue(Row row) {
    return !condition.negated() && row.cell(column.index).isEmpty() && !condition.isValue("");
  }

  String listValues() {
    return "the values of " + column.label() + " are " + Cells.quoteAll(values);
  }
}
