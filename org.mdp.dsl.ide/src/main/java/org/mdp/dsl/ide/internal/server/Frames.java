package org.mdp.dsl.ide.internal.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdp.dsl.ide.internal.documents.Documents;

/**
 * Reads the protocol's frames in bounded memory, where LSP4J would allocate whatever a header says.
 * An overlong string is cut short, so a huge document still arrives, and gets its diagnostic.
 */
final class Frames {
  private static final int LONGEST_MESSAGE = 8 * Documents.LONGEST_TEXT;
  private static final int LONGEST_HEADER = 200;
  private static final Pattern LENGTH =
      Pattern.compile("content-length:\\s*(\\d{1,18})\\s*$", Pattern.CASE_INSENSITIVE);

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * Returns the next message, or nothing where it is too long even when cut.
   *
   * @throws EOFException at the end of the input
   */
  Optional<String> next() throws IOException {
    long length = readHeaders();
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    StringCutter cutter = new StringCutter();
    for (long i = 0; i < length; i++) {
      int next = read();
      if (cutter.keeps(next) && message.size() <= LONGEST_MESSAGE) {
        message.write(next);
      }
    }
    return message.size() > LONGEST_MESSAGE
        ? Optional.empty()
        : Optional.of(message.toString(StandardCharsets.UTF_8));
  }

  /** Whatever comes before a length is passed over. */
  private long readHeaders() throws IOException {
    long length = -1;
    for (String line = readLine(); length < 0 || !line.isBlank(); line = readLine()) {
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      }
    }
    return length;
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = read(); next != '\n'; next = read()) {
      // The end is kept: after a message that was given up, the next header follows its rest.
      if (line.append((char) next).length() > 2 * LONGEST_HEADER) {
        line.delete(0, LONGEST_HEADER);
      }
    }
    return line.toString();
  }

  private int read() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw new EOFException();
    }
    return next;
  }

  /** Follows the strings of a JSON text, and drops whole characters only. */
  private static final class StringCutter {
    private boolean inString;
    private boolean afterBackslash;
    private int hexDigitsToCome;
    private long characters;

    boolean keeps(int next) {
      if (afterBackslash) {
        afterBackslash = false;
        hexDigitsToCome = next == 'u' ? 4 : 0;
      } else if (hexDigitsToCome > 0) {
        hexDigitsToCome--;
      } else if (next == '"') {
        inString = !inString;
        characters = 0;
      } else if (inString && !continuesCharacter(next)) {
        afterBackslash = next == '\\';
        characters++;
      }
      return characters <= Documents.LONGEST_TEXT;
    }

    private static boolean continuesCharacter(int utf8) {
      return (utf8 & 0xC0) == 0x80;
    }
  }
}
