package org.mdp.cli.internal.io;

import org.mdp.report.internal.text.TerminalText;

/** A line of a user's file with carets under a part of it. */
public final class Excerpt {
  private static final int CONTEXT = 70;
  private static final String INDENT = "    ";

  private Excerpt() {}

  /**
   * Returns two lines, without a final line end. A long line is cut to what is near the carets.
   *
   * @param column from 1; like the length, in UTF-16 units
   */
  public static String of(String line, int column, int length) {
    int start = boundary(line, column - 1);
    int end = boundary(line, start + Math.min(length, CONTEXT));
    int from = boundary(line, start - CONTEXT);
    int to = boundary(line, end + CONTEXT);
    String before = printable((from > 0 ? "..." : "") + line.substring(from, start));
    String marked = printable(line.substring(start, end));
    String after = printable(line.substring(end, to) + (to < line.length() ? "..." : ""));
    return (INDENT + before + marked + after).stripTrailing()
        + "\n"
        + INDENT
        + " ".repeat(TerminalText.width(before))
        + "^".repeat(Math.max(1, TerminalText.width(marked)));
  }

  /** Control characters in a file must not steer the terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\t') {
        shown.append(INDENT);
      } else {
        shown.append(Character.isISOControl(letter) && letter != '\n' ? '\uFFFD' : letter);
      }
    }
    return shown.toString();
  }

  /** Returns the nearest position that is inside the line and splits no character. */
  private static int boundary(String line, int position) {
    int inside = Math.max(0, Math.min(position, line.length()));
    boolean splits =
        inside > 0 && inside < line.length() && Character.isLowSurrogate(line.charAt(inside));
    return splits ? inside - 1 : inside;
  }
}
