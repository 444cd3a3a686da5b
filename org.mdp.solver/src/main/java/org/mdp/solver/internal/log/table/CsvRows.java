package org.mdp.solver.internal.log.table;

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
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.text.InvalidFileException;

/** The rows of a CSV text. */
final class CsvRows implements RowSource {
  private final String file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line;
  private int charactersInRow;

  CsvRows(String file, Reader text, char separator) throws IOException {
    this.file = file;
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(new Guard(new BackslashQuotes(text, separator)));
    records = parser.iterator();
  }

  @Override
  public @Nullable Row next() throws IOException {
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
    if (parser.getRecordNumber() > MOST_ROWS) {
      throw RowSource.tooManyRows(file, line);
    }
    return new Row(line, records.next().stream().map(Cells::clean).toList());
  }

  @Override
  public void close() throws IOException {
    parser.close();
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
