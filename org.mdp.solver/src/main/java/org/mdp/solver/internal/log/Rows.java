package org.mdp.solver.internal.log;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/** The rows of a CSV text, one at a time and within limits, so that no file can fill the heap. */
final class Rows {
  /** Stands for "one column": text never holds it. */
  static final char NO_SEPARATOR = '\0';

  private static final int MOST_ROWS = 1_000_000;

  /** Titles, a header and totals may come on top of the most rows of data. */
  private static final int SPARE_ROWS = 100;

  private static final int LONGEST_ROW = 250_000;

  private final String file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line;
  private int charactersInRow;

  /** The caller closes the text. */
  Rows(String file, Reader text, char separator) throws IOException {
    this.file = file;
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(new Guard(text));
    records = parser.iterator();
  }

  /** Null after the last. */
  @Nullable Row next() throws IOException {
    line = (int) parser.getCurrentLineNumber() + 1;
    charactersInRow = 0;
    try {
      if (!records.hasNext()) {
        return null;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InvalidFileException(
            file,
            line,
            0,
            "row "
                + line
                + " has a quote that is not closed at the end of its cell; close it, and write a"
                + " quote within a cell twice");
      }
      throw e.getCause();
    }
    if (parser.getRecordNumber() > MOST_ROWS + SPARE_ROWS) {
      throw InvalidFileException.tooLarge(
          file, line, "a log may have 1,000,000 rows; fit a random sample of them");
    }
    return new Row(line, records.next().stream().map(Cells::clean).toList());
  }

  private final class Guard extends FilterReader {
    Guard(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (charactersInRow > LONGEST_ROW) {
        throw InvalidFileException.tooLarge(
            file, line, "row " + line + " has over 250,000 characters; is a quote not closed?");
      }
      int count = super.read(buffer, offset, length);
      charactersInRow += Math.max(0, count);
      return count;
    }
  }
}
