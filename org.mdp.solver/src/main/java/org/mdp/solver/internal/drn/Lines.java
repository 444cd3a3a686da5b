package org.mdp.solver.internal.drn;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.mdp.solver.input.Limits;
import org.mdp.solver.text.InvalidFileException;

/** A cursor over a file's lines and the words in them. Comments and blank lines are passed over. */
final class Lines {
  private static final int LONGEST_LINE = 100_000;
  private static final int LONGEST_QUOTE = 30;
  private static final int MOST_REMEMBERED = 20_000;
  private static final int LONGEST_REMEMBERED = 40;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  private final String file;
  private final Reader source;
  private final char[] buffer = new char[1 << 14];
  private final char[] text = new char[LONGEST_LINE];

  /** Large files repeat a few numbers millions of times, and parsing one is slow. */
  private final Map<String, Double> numbers = new HashMap<>();

  private int buffered;
  private int taken;
  private boolean afterReturn;
  private int line;
  private int length;
  private int at;
  private int wordStart;

  Lines(String file, Reader source) {
    this.file = file;
    this.source = source;
  }

  /** Moves to the next line that has content, and says whether there is one. */
  boolean next() throws IOException {
    while (read()) {
      if (!atEnd()) {
        return true;
      }
    }
    return false;
  }

  int line() {
    return line;
  }

  private void skipSpaces() {
    while (at < length && isSpace(text[at])) {
      at++;
    }
  }

  boolean atEnd() {
    skipSpaces();
    return at == length || (text[at] == '/' && at + 1 < length && text[at + 1] == '/');
  }

  /** The next character that is no space; a line feed at the end. */
  char peek() {
    return atEnd() ? '\n' : text[at];
  }

  boolean skip(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char wanted) {
    if (!skip(wanted)) {
      throw unexpected("'" + wanted + "'", word(""));
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw unexpected("the end of the line", word(""));
    }
  }

  /**
   * Reads up to a space or one of the stops, or reads what stands in quotes. It gives an empty word
   * at the end of the line.
   */
  String word(String stops) {
    boolean ended = atEnd();
    wordStart = at;
    if (ended) {
      return "";
    }
    boolean quoted = skip('"');
    int first = at;
    while (at < length
        && (quoted ? text[at] != '"' : !isSpace(text[at]) && stops.indexOf(text[at]) < 0)) {
      at++;
    }
    String word = new String(text, first, at - first);
    if (quoted && !skip('"')) {
      throw fault("this quote is not closed");
    }
    return word;
  }

  /** A whole number of at most 15 digits. */
  long count(String what) {
    String word = word(":[");
    boolean digits = !word.isEmpty() && word.length() <= 15;
    for (int i = 0; digits && i < word.length(); i++) {
      digits = word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    if (!digits) {
      throw unexpected(what, word);
    }
    return Long.parseLong(word);
  }

  /** A decimal number or a fraction. */
  double number(String stops) {
    String word = word(stops);
    Double known = numbers.get(word);
    if (known != null) {
      return known;
    }
    int slash = word.indexOf('/');
    String above = slash < 0 ? word : word.substring(0, slash);
    String below = slash < 0 ? "1" : word.substring(slash + 1);
    if (!DECIMAL.matcher(above).matches() || !DECIMAL.matcher(below).matches()) {
      throw unexpected("a number such as 0.25 or 1/4", word);
    }
    double value = slash < 0 ? Double.parseDouble(above) : quotient(above, below);
    if (!(Math.abs(value) <= Limits.LARGEST_NUMBER)) {
      throw unexpected("a number from -1e50 to 1e50", word);
    }
    if (numbers.size() < MOST_REMEMBERED && word.length() <= LONGEST_REMEMBERED) {
      numbers.put(word, value);
    }
    return value;
  }

  /** An exact export can have hundreds of digits above and below, too many for a double. */
  private static double quotient(String above, String below) {
    BigDecimal divisor = new BigDecimal(below, MathContext.DECIMAL128);
    return divisor.signum() == 0
        ? Double.NaN
        : new BigDecimal(above, MathContext.DECIMAL128)
            .divide(divisor, MathContext.DECIMAL128)
            .doubleValue();
  }

  /** How many spaces stand directly before the next word, or before the end of the line. */
  int spacesBefore() {
    skipSpaces();
    int first = at;
    while (first > 0 && text[first - 1] == ' ') {
      first--;
    }
    return at - first;
  }

  /** Makes an error that points at the last word read. */
  InvalidFileException fault(String reason) {
    return new InvalidFileException(file, line, wordStart + 1, reason);
  }

  InvalidFileException faultAt(int otherLine, String reason) {
    return new InvalidFileException(file, otherLine, otherLine == 0 ? 0 : 1, reason);
  }

  InvalidFileException unexpected(String wanted, String word) {
    String found = word.isEmpty() && !atEnd() ? String.valueOf(peek()) : word;
    return fault(
        "expected " + wanted + ", but found " + (found.isEmpty() ? "nothing" : quote(found)));
  }

  InvalidFileException tooLarge(String reason) {
    return InvalidFileException.tooLarge(file, line, reason);
  }

  static String quote(String word) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0';
  }

  private boolean read() throws IOException {
    length = 0;
    at = 0;
    wordStart = 0;
    while (taken < buffered || fill()) {
      char c = buffer[taken++];
      boolean restOfLineEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (restOfLineEnd) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        line++;
        return true;
      }
      if (length == LONGEST_LINE) {
        line++;
        throw tooLarge(
            "line " + line + " has more than the 100,000 characters that a line may have");
      }
      text[length++] = c;
    }
    line += length > 0 ? 1 : 0;
    return length > 0;
  }

  private boolean fill() throws IOException {
    buffered = source.read(buffer);
    taken = 0;
    return buffered > 0;
  }
}
