package org.mdp.solver.json;

/** A text that is not the JSON expected. The message says what would be right. */
public final class InvalidJsonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final String path;

  InvalidJsonException(String message, int line, int column, String path) {
    super(path.isEmpty() ? message : path + ": " + message);
    this.line = line;
    this.column = column;
    this.path = path;
  }

  /** The line, counted from 1. */
  public int line() {
    return line;
  }

  /** The column, counted from 1 in UTF-16 units. */
  public int column() {
    return column;
  }

  /**
   * The place in the document, such as {@code shop.servers[1].repair}; empty for the whole document
   * and for bad syntax.
   */
  public String path() {
    return path;
  }
}
