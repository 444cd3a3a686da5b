package org.mdp.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mdp.report.internal.content.Table;

/**
 * Sets a table in columns. One that is too wide first breaks its titles, then its long cells, and
 * at last goes on in a further block that repeats the key columns.
 */
final class TextTable {
  private static final String GUTTER = "  ";
  private static final int NARROWEST_WRAPPED = 20;

  private final Table table;
  private final int room;
  private final int[] widths;
  private final List<String> titles = new ArrayList<>();

  private TextTable(Table table, int room) {
    this.table = table;
    this.room = room;
    widths = new int[table.columns().size()];
    table.columns().forEach(column -> titles.add(TerminalText.printable(column.title())));
  }

  static void write(Table table, int room, Consumer<String> out) {
    TextTable layout = new TextTable(table, room);
    layout.measure();
    layout.writeBlocks(out);
  }

  private void measure() {
    int[] cellWidths = new int[widths.length];
    for (Table.Row row : table.rows()) {
      for (int column = 0; column < widths.length; column++) {
        cellWidths[column] =
            Math.max(cellWidths[column], TerminalText.width(row.cells().get(column)));
      }
    }
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(cellWidths[column], TerminalText.width(titles.get(column)));
    }
    if (excess() > 0) {
      for (int column = 0; column < widths.length; column++) {
        titles.set(column, titles.get(column).replaceFirst("\\.(?=\\p{L})", ". "));
        widths[column] = Math.max(cellWidths[column], TerminalText.longestWord(titles.get(column)));
      }
    }
    for (int column = 0; column < widths.length && excess() > 0; column++) {
      if (!table.columns().get(column).numeric() && widths[column] > NARROWEST_WRAPPED) {
        widths[column] = Math.max(narrowest(column), widths[column] - excess());
      }
    }
  }

  private int narrowest(int column) {
    int word =
        table.rows().stream()
            .mapToInt(row -> TerminalText.longestWord(row.cells().get(column)))
            .max()
            .orElse(0);
    return Math.max(
        NARROWEST_WRAPPED, Math.max(word, TerminalText.longestWord(titles.get(column))));
  }

  private int excess() {
    return width(IntStream.range(0, widths.length).boxed().toList()) - room;
  }

  private int width(List<Integer> block) {
    return block.stream().mapToInt(column -> widths[column] + GUTTER.length()).sum()
        - GUTTER.length();
  }

  private void writeBlocks(Consumer<String> out) {
    List<Integer> keys = IntStream.range(0, table.keyColumns()).boxed().toList();
    List<Integer> block = new ArrayList<>(keys);
    for (int column = keys.size(); column < widths.length; column++) {
      if (block.size() > keys.size() && width(block) + GUTTER.length() + widths[column] > room) {
        writeBlock(block, out);
        out.accept("");
        block = new ArrayList<>(keys);
      }
      block.add(column);
    }
    writeBlock(block, out);
  }

  private void writeBlock(List<Integer> block, Consumer<String> out) {
    writeRow(block, titles, "", out);
    table.rows().forEach(row -> writeRow(block, row.cells(), TextPage.INDENT, out));
  }

  private void writeRow(
      List<Integer> block, List<String> cells, String hanging, Consumer<String> out) {
    List<List<String>> wrapped =
        block.stream()
            .map(
                column ->
                    TerminalText.wrap(
                        TerminalText.printable(cells.get(column)), widths[column], hanging))
            .toList();
    int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
    for (int line = 0; line < height; line++) {
      StringBuilder text = new StringBuilder();
      for (int place = 0; place < block.size(); place++) {
        int column = block.get(place);
        String piece = line < wrapped.get(place).size() ? wrapped.get(place).get(line) : "";
        String padding = " ".repeat(Math.max(0, widths[column] - TerminalText.width(piece)));
        boolean right = table.columns().get(column).numeric();
        text.append(right ? padding + piece : piece + padding).append(GUTTER);
      }
      out.accept(text.toString());
    }
  }
}
