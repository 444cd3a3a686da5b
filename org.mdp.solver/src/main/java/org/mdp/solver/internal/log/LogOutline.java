package org.mdp.solver.internal.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.table.Row;
import org.mdp.solver.internal.log.table.Sheets;
import org.mdp.solver.internal.log.table.Table;
import org.mdp.solver.internal.log.table.Workbook;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/**
 * What an editor can offer for a log's options, from its first rows.
 *
 * @param sheets empty for a text file
 * @param columns as an option names them; empty until a sheet is chosen among several
 * @param timeColumns those that plausibly hold durations, the likeliest first
 * @param dateColumns those that hold dates or times of day
 */
public record LogOutline(
    List<String> sheets,
    List<String> columns,
    List<String> timeColumns,
    List<String> dateColumns,
    Map<String, List<String>> valuesByColumn) {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_VALUES = 100;
  private static final int MOST_COLUMNS = 200;
  private static final int LONGEST_VALUE = 80;

  /** Throws an {@link InvalidFileException} for a file that is no table at all. */
  public static LogOutline of(Path file, @Nullable String sheet) throws IOException {
    List<String> sheets = List.of();
    if (Sheets.isWorkbook(file)) {
      try (Workbook workbook = Sheets.open(file)) {
        sheets = workbook.sheets();
      }
    }
    LogOptions options = LogOptions.none().with(LogOption.SHEET, sheets.isEmpty() ? null : sheet);
    try (Table table = Table.open(file, options)) {
      Columns columns = new Columns(table);
      return new LogOutline(
          sheets,
          columns.that(column -> !column.name.isEmpty() || !column.cells.isEmpty()).stream()
              .map(columns::reference)
              .toList(),
          new ColumnChoice(columns, options).plausible().stream().map(columns::reference).toList(),
          columns.that(Column::holdsMoments).stream().map(columns::reference).toList(),
          values(columns));
    } catch (InvalidFileException noSheetChosen) {
      if (sheets.isEmpty()) {
        throw noSheetChosen;
      }
      return new LogOutline(sheets, List.of(), List.of(), List.of(), Map.of());
    }
  }

  /** A column's values, the commonest first; none for a column that does not exist. */
  public List<String> values(String column) {
    return valuesByColumn.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(column.strip()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  private static Map<String, List<String>> values(Columns columns) throws IOException {
    Table table = columns.table;
    List<Map<String, Integer>> counts = new ArrayList<>();
    columns.all.stream().limit(MOST_COLUMNS).forEach(column -> counts.add(new LinkedHashMap<>()));
    int read = 0;
    for (Row row = table.rows().next();
        row != null && read++ < MOST_ROWS;
        row = table.rows().next()) {
      for (int i = 0;
          i < counts.size() && row.line() >= table.structure().firstLine() && !row.isBlank();
          i++) {
        String cell = row.cell(i);
        if (!cell.isEmpty() && cell.length() <= LONGEST_VALUE) {
          counts.get(i).merge(cell, 1, Integer::sum);
        }
      }
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (int i = 0; i < counts.size(); i++) {
      values.put(
          columns.reference(columns.all.get(i)),
          counts.get(i).entrySet().stream()
              .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
              .limit(MOST_VALUES)
              .map(Map.Entry::getKey)
              .toList());
    }
    return values;
  }
}
