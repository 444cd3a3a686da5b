package org.mdp.solver.internal.log.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/**
 * An open log: its structure, and all of its rows from the first.
 *
 * @param sheet null for a text file
 * @param source what to close in the end
 */
public record Table(
    String file, @Nullable String sheet, Structure structure, RowSource rows, Closeable source)
    implements Closeable {
  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*(<(\\?xml|!doctype|html|head|meta|style|table|div)\\b|MIME-Version:)");

  public static Table open(Path path, LogOptions options) throws IOException {
    String file = path.toString();
    Closeable source = Sheets.isWorkbook(path) ? Sheets.open(path) : TextFile.open(path);
    try {
      return source instanceof Workbook workbook
          ? ofWorkbook(file, workbook, options)
          : ofText(file, (Reader) source, options);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  public static Table ofText(String file, Reader source, LogOptions options) throws IOException {
    if (options.has(LogOption.SHEET)) {
      throw new InvalidFileException(file, "this file is text and has no sheets; name none");
    }
    PushbackReader text = new PushbackReader(source, SAMPLE_CHARACTERS);
    String start = peek(text);
    if (MARKUP.matcher(start).lookingAt()) {
      throw new InvalidFileException(
          file,
          "this file is HTML or XML, whatever its name; open it in a spreadsheet, and save it as .xlsx or CSV");
    }
    Structure structure = Separators.structure(file, start, requiredName(options));
    return new Table(file, null, structure, new CsvRows(file, text, structure.separator()), source);
  }

  private static Table ofWorkbook(String file, Workbook workbook, LogOptions options)
      throws IOException {
    String sheet = Sheets.choose(file, workbook, options);
    try (RowSource first = workbook.rows(sheet)) {
      Structure structure = Structure.of('\t', Structure.sample(first), requiredName(options));
      return new Table(file, sheet, structure, workbook.rows(sheet), workbook);
    }
  }

  /** A fault of the table as a whole, placed at its header. */
  public InvalidFileException fault(String reason) {
    Row header = structure.header();
    return new InvalidFileException(
        file, header == null ? structure.firstLine() : header.line(), 0, reason);
  }

  @Override
  public void close() throws IOException {
    try (source) {
      rows.close();
    }
  }

  /** A name that the header must hold. */
  private static @Nullable String requiredName(LogOptions options) {
    return options.get(options.has(LogOption.COLUMN) ? LogOption.COLUMN : LogOption.START);
  }

  private static String peek(PushbackReader text) throws IOException {
    CharBuffer start = CharBuffer.allocate(SAMPLE_CHARACTERS);
    int count = 0;
    while (count >= 0 && start.hasRemaining()) {
      count = text.read(start);
    }
    text.unread(start.array(), 0, start.position());
    return start.flip().toString();
  }
}
