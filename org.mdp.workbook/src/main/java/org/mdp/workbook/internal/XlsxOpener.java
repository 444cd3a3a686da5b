package org.mdp.workbook.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.mdp.solver.internal.log.table.Workbook;
import org.mdp.solver.text.InvalidFileException;

/** Opens a workbook once it is known to be within the limits. */
public final class XlsxOpener implements Workbook.Opener {
  @Override
  public Workbook open(Path file) {
    String name = file.toString();
    try {
      boolean hasStyles = ArchiveCheck.of(file).hasStyles();
      return new Xlsx(
          name, new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true)));
    } catch (InvalidFileException refused) {
      throw refused;
    } catch (IOException | RuntimeException e) {
      throw damaged(name, 0);
    }
  }

  /** The library reports damage by many kinds of exception, in words that help no user. */
  static InvalidFileException damaged(String file, int line) {
    return new InvalidFileException(
        file,
        line,
        0,
        "this workbook is damaged, or of a kind that cannot be read; save it again as .xlsx, or as CSV");
  }
}
