package org.mdp.solver.internal.log;

import java.util.List;

/** The cleaned cells of a row, and the line on which it starts. */
record Row(int line, List<String> cells) {
  /** Empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The first cell that is not empty. */
  String label() {
    return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  long numbers() {
    return cells.stream().filter(Cells::isNumber).count();
  }

  boolean hasValue() {
    return cells.stream().anyMatch(Cells::isValue);
  }

  /** Empty, or only the fence that a table keeps when it is copied from Markdown. */
  boolean isBlank() {
    String label = label();
    return label.isEmpty() || label.startsWith("```");
  }
}
