package org.mdp.solver.internal.log;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.text.InvalidFileException;

/** The times in one column of a CSV file, with notes on how they were read. */
public final class TimeLog {
  private static final int SAMPLE_CHARACTERS = 1 << 16;

  private final String column;
  private final double[] times;
  private final List<String> notes;

  private TimeLog(String column, double[] times, List<String> notes) {
    this.column = column;
    this.times = times;
    this.notes = List.copyOf(notes);
  }

  /** The column is a name or a number from 1; null stands for the only one with numbers. */
  public static TimeLog read(Path file, @Nullable String column) throws IOException {
    try (Reader text = TextFile.open(file)) {
      return read(file.toString(), text, column);
    }
  }

  static TimeLog read(String file, Reader source, @Nullable String wanted) throws IOException {
    PushbackReader text = new PushbackReader(source, SAMPLE_CHARACTERS);
    Layout layout = Layout.of(file, peek(text), wanted);
    if (layout.data().isEmpty()) {
      readToEnd(new Rows(file, text, layout.separator()));
      throw noTimes(file);
    }
    ColumnChoice choice = new ColumnChoice(file, layout);
    int column = choice.find(wanted);
    TableBody body = new TableBody(file, layout, column);
    Rows rows = new Rows(file, text, layout.separator());
    for (Row row = rows.next(); row != null; row = rows.next()) {
      body.add(row);
    }
    List<String> notes = new ArrayList<>();
    double[] times = body.finish(notes);
    if (times.length == 0) {
      throw noTimes(file);
    }
    String heading = choice.heading(column).replaceAll("[\\s\\p{Cc}]+", " ");
    Row header = layout.header();
    boolean named = wanted != null && Cells.key(wanted).equals(Cells.key(heading));
    if (header != null && !named && heading.chars().anyMatch(Character::isDigit)) {
      notes.add(
          0,
          Cells.quote(heading)
              + " in row "
              + header.line()
              + " is read as the header. If it is a time, correct it.");
    }
    return new TimeLog(heading.isEmpty() ? "column " + (column + 1) : heading, times, notes);
  }

  public String column() {
    return column;
  }

  public double[] times() {
    return times.clone();
  }

  public List<String> notes() {
    return notes;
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

  /** Brings up the fault, if it was one that hid the table. */
  private static void readToEnd(Rows rows) throws IOException {
    Row row = rows.next();
    while (row != null) {
      row = rows.next();
    }
  }

  private static InvalidFileException noTimes(String file) {
    return new InvalidFileException(
        file, "no times were found; put one in each row, like 1.5 or 1:30, with no unit");
  }
}
