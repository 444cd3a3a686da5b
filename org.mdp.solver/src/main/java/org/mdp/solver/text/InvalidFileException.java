package org.mdp.solver.text;

/** A file that was read but cannot be used. The message is {@code file:line:column: reason}. */
public final class InvalidFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final int column;
  private final String reason;
  private final boolean tooLarge;

  /** A fault at a line and a column, each counted from 1, or 0 where it is not known. */
  public InvalidFileException(String file, int line, int column, String reason) {
    this(file, line, column, reason, false);
  }

  /** A fault of the file as a whole. */
  public InvalidFileException(String file, String reason) {
    this(file, 0, 0, reason, false);
  }

  private InvalidFileException(String file, int line, int column, String reason, boolean tooLarge) {
    super(location(file, line, column) + ": " + reason);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
    this.tooLarge = tooLarge;
  }

  /** A file that may be well formed, but is past a limit. */
  public static InvalidFileException tooLarge(String file, int line, String reason) {
    return new InvalidFileException(file, line, 0, reason, true);
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  /** The message without its location. */
  public String reason() {
    return reason;
  }

  public boolean isTooLarge() {
    return tooLarge;
  }

  /** As much of {@code file:line:column} as is known. */
  public String location() {
    return location(file, line, column);
  }

  private static String location(String file, int line, int column) {
    return line == 0 ? file : file + ":" + line + (column == 0 ? "" : ":" + column);
  }
}
