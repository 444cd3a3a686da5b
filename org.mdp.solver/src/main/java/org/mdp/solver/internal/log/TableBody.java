package org.mdp.solver.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.Structure;
import org.mdp.solver.internal.log.table.Table;

/** Tells the rows of a table from the lines of text around and among them. */
final class TableBody {
  /** Matches the line that database consoles print below a result. */
  private static final Pattern ROW_COUNT =
      Pattern.compile("(?i)\\(?\\d+ (rows?|records?|row\\(s\\)|record\\(s\\))\\b.*");

  private final Table table;
  private final Structure structure;
  private final int width;

  /** The leftmost column that gives times. */
  private final int timeColumn;

  TableBody(Table table, int timeColumn) {
    this.table = table;
    this.timeColumn = timeColumn;
    structure = table.structure();
    width = structure.width();
  }

  /** Makes an entry for each row, and has the reader fill it in. Lines of text are only counted. */
  List<Entry> read(BiConsumer<Row, Entry> reader, Tally tally) throws IOException {
    List<Entry> entries = new ArrayList<>();
    Row header = structure.header();
    for (Row row = table.rows().next(); row != null; row = table.rows().next()) {
      if (row.isBlank() || (header != null && row.cells().equals(header.cells()))) {
        continue;
      }
      if (isText(row)) {
        tally.add(Reason.TEXT, row.line());
        continue;
      }
      Entry entry = new Entry(row.line());
      // Extra cells in a text file mean that the columns have shifted. In a workbook they are just
      // notes beside the table.
      if (table.sheet() == null
          && row.cells().size() > width
          && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        entry.fail(
            Reason.UNREADABLE,
            "",
            "has "
                + row.cells().size()
                + " cells, but the table has "
                + width
                + "; put quotes round a cell that holds the separator"
                + (structure.separator() == ',' ? ", as with a decimal comma" : ""));
      } else {
        reader.accept(row, entry);
      }
      entries.add(entry);
    }
    return entries;
  }

  private boolean isText(Row row) {
    if (row.line() < structure.firstLine()) {
      return true;
    }
    String time = row.cell(timeColumn);
    if (row.cell(0).startsWith("# ")) {
      return !Cells.isMeasured(time);
    }
    // A row of one cell in a wider table is the title of a page or of a group.
    return row.filled() == 1
        && (ROW_COUNT.matcher(row.label()).matches()
            || (width > 2
                && (time.isEmpty()
                    ? row.cells().size() == 1
                    : !Cells.isMeasured(time) && time.contains(" "))));
  }
}
