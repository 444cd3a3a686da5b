package org.mdp.workbook.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.RowSource;
import org.mdp.solver.internal.log.table.Workbook;
import org.mdp.solver.text.InvalidFileException;

/** A workbook in Office Open XML, whose sheets are read as streams. */
final class Xlsx implements Workbook {
  private final String file;
  private final ReadableWorkbook workbook;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final CellText text;

  Xlsx(String file, ReadableWorkbook workbook) {
    this.file = file;
    this.workbook = workbook;
    text = new CellText(workbook.isDate1904());
    workbook.getSheets().forEach(sheet -> sheets.put(String.valueOf(sheet.getName()), sheet));
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public boolean isHidden(String sheet) {
    return Objects.requireNonNull(sheets.get(sheet)).getVisibility() != SheetVisibility.VISIBLE;
  }

  @Override
  public RowSource rows(String sheet) {
    try {
      return new SheetRows(Objects.requireNonNull(sheets.get(sheet)).openStream());
    } catch (IOException | RuntimeException e) {
      throw XlsxOpener.damaged(file, 0);
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private final class SheetRows implements RowSource {
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private int line;
    private int filledRows;

    /** A row that waits behind the blank one which stands for the gap before it. */
    private @Nullable Row waiting;

    SheetRows(Stream<org.dhatim.fastexcel.reader.Row> stream) {
      this.stream = stream;
      rows = stream.iterator();
    }

    @Override
    public @Nullable Row next() {
      int before = line;
      Row row = waiting != null ? waiting : nextStored();
      waiting = line > before + 1 ? row : null;
      return waiting != null ? new Row(before + 1, List.of()) : row;
    }

    private @Nullable Row nextStored() {
      List<String> cells = new ArrayList<>();
      long characters = 0;
      try {
        if (!rows.hasNext()) {
          return null;
        }
        org.dhatim.fastexcel.reader.Row stored = rows.next();
        line = Math.max(line + 1, stored.getRowNum());
        for (Cell cell : stored) {
          String value = cell == null ? "" : text.of(cell);
          characters += value.length();
          cells.add(characters > LONGEST_ROW ? "" : Cells.clean(value));
        }
      } catch (RuntimeException e) {
        throw XlsxOpener.damaged(file, line + 1);
      }
      if (characters > LONGEST_ROW) {
        throw InvalidFileException.tooLarge(
            file, line, "row " + line + " has over 250,000 characters");
      }
      // Formatting a whole row or column stores its empty cells.
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty() && ++filledRows > MOST_ROWS) {
        throw RowSource.tooManyRows(file, line);
      }
      return new Row(line, cells);
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
