package org.mdp.solver.internal.log.table;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Turns the {@code \"} that some databases write within a cell into CSV's doubled quote. A
 * backslash that merely ends a cell, as in a folder's path, stays.
 */
final class BackslashQuotes extends Reader {
  private static final int LOOKAHEAD = 3;

  private final PushbackReader text;
  private final char separator;
  private char previous = '\n';

  /** Once a file has shown that it escapes quotes, doubtful cases go that way too. */
  private boolean escapes;

  BackslashQuotes(Reader text, char separator) {
    this.text = new PushbackReader(text, LOOKAHEAD);
    this.separator = separator;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = text.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char character = buffer[i];
      if (character == '\\' && previous != '\\' && !endsCell(previous)) {
        String next = new String(buffer, i + 1, Math.min(LOOKAHEAD, offset + count - i - 1));
        buffer[i] = isEscape(next + peek(LOOKAHEAD - next.length())) ? '"' : '\\';
      }
      previous = character;
    }
    return count;
  }

  private boolean isEscape(String next) {
    if (next.charAt(0) != '"') {
      return false;
    }
    if (next.charAt(1) == '"') {
      return escapes || endsCell(next.charAt(2));
    }
    escapes |= !endsCell(next.charAt(1));
    return escapes;
  }

  private boolean endsCell(char character) {
    return character == separator || character == '\n' || character == '\r';
  }

  /** Looks ahead without consuming. Past the end of the text it sees line ends. */
  private String peek(int count) throws IOException {
    char[] next = "\n".repeat(count).toCharArray();
    int found = 0;
    while (found < count && text.read(next, found, 1) > 0) {
      found++;
    }
    text.unread(next, 0, found);
    return new String(next);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
