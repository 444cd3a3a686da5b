package org.mdp.solver.internal.log.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/** Opens a workbook and chooses its sheet. It never chooses among several that hold data. */
public final class Sheets {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private Sheets() {}

  /**
   * Decides by the file's content, since exports are often misnamed. A pipe is never a workbook.
   */
  public static boolean isWorkbook(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
    }
  }

  public static Workbook open(Path file) throws IOException {
    return ServiceLoader.load(Workbook.Opener.class, Sheets.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidFileException(
                    file.toString(),
                    "reading a workbook needs org.mdp.workbook on the class path; add it, or save"
                        + " the sheet as CSV"))
        .open(file);
  }

  static String choose(String file, Workbook workbook, LogOptions options) throws IOException {
    String wanted = options.get(LogOption.SHEET);
    if (wanted != null) {
      return named(file, workbook.sheets(), wanted);
    }
    List<String> filled = new ArrayList<>();
    for (String sheet : workbook.sheets()) {
      if (workbook.sheets().size() == 1
          || (!workbook.isHidden(sheet) && hasData(workbook, sheet))) {
        filled.add(sheet);
      }
    }
    if (filled.size() == 1) {
      return filled.get(0);
    }
    throw new InvalidFileException(
        file,
        filled.isEmpty()
            ? "no visible sheet holds numbers or dates; the sheets are "
                + Cells.quoteAll(workbook.sheets())
            : "several sheets hold data: "
                + Cells.quoteAll(filled)
                + "; choose one, as with "
                + options.spell(LogOption.SHEET, filled.get(0)));
  }

  private static String named(String file, List<String> sheets, String wanted) {
    for (String sheet : sheets) {
      if (Cells.key(sheet).equals(Cells.key(wanted))) {
        return sheet;
      }
    }
    for (int i = 0; i < sheets.size(); i++) {
      if (Integer.toString(i + 1).equals(wanted.strip())) {
        return sheets.get(i);
      }
    }
    throw new InvalidFileException(
        file,
        "there is no sheet " + Cells.quote(wanted) + "; the sheets are " + Cells.quoteAll(sheets));
  }

  private static boolean hasData(Workbook workbook, String sheet) throws IOException {
    try (RowSource rows = workbook.rows(sheet)) {
      return Structure.sample(rows).stream().anyMatch(row -> row.measurements() > 0);
    }
  }
}
