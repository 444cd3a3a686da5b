package org.mdp.solver.internal.log.table;

import java.util.List;
import org.mdp.solver.internal.log.cell.Cells;

/** The cleaned cells of a row, and the line on which it starts. */
public record Row(int line, List<String> cells) {
  /** Returns an empty text past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The first cell that is not empty. */
  public String label() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** How many cells are numbers, durations or dates. */
  long measurements() {
    return cells.stream().filter(Cells::isMeasured).count();
  }

  boolean hasValue() {
    return cells.stream().anyMatch(Cells::isValue);
  }

  /**
   * Whether it is empty, a ruled line of a printed list, or the fence of a table copied from
   * Markdown.
   */
  public boolean isBlank() {
    String label = label();
    return label.isEmpty()
        || label.startsWith("```")
        || ((label.contains("---") || label.contains("===") || label.startsWith(":-"))
            && cells.stream().allMatch(cell -> cell.matches("[-=+|:; ]*")));
  }
}
