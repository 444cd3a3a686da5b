package org.mdp.report.internal.content;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of text.
 *
 * @param keyColumns how many columns at the left say what a row is about
 */
public record Table(List<Column> columns, int keyColumns, List<Row> rows) {
  /** A column; numbers are set flush right. */
  public record Column(String title, boolean numeric) {
    static Column text(String title) {
      return new Column(title, false);
    }

    static Column number(String title) {
      return new Column(title, true);
    }
  }

  /**
   * A row, with a cell for each column.
   *
   * @param stressed whether it is a total or the best
   */
  public record Row(List<String> cells, boolean stressed) {
    static Row of(List<String> cells) {
      return new Row(cells, false);
    }

    static Row of(String... cells) {
      return of(List.of(cells));
    }
  }

  /** Leaves out the columns, beyond the keys, in which no row says anything. */
  Table withoutBlankColumns() {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(i -> i < keyColumns || rows.stream().anyMatch(r -> !r.cells().get(i).isEmpty()))
            .boxed()
            .toList();
    return new Table(
        kept.stream().map(columns::get).toList(),
        keyColumns,
        rows.stream()
            .map(row -> new Row(kept.stream().map(row.cells()::get).toList(), row.stressed()))
            .toList());
  }
}
