package org.mdp.dsl.ide.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.mdp.dsl.internal.problems.Span;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts =
        IntStream.rangeClosed(0, text.length()).filter(at -> at == 0 || breaksBefore(at)).toArray();
  }

  private boolean breaksBefore(int offset) {
    char last = text.charAt(offset - 1);
    return last == '\n' || (last == '\r' && !text.startsWith("\n", offset));
  }

  /** A position past the end of its line, or of the text, means that end. */
  public int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= starts.length) {
      return text.length();
    }
    return starts[line] + Math.min(Math.max(0, position.getCharacter()), end(line) - starts[line]);
  }

  public Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.abs(end - start));
  }

  public Position position(int offset) {
    int line = line(offset);
    return new Position(line, Math.min(Math.max(0, offset), end(line)) - starts[line]);
  }

  public Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, Math.max(0, offset));
    return found >= 0 ? found : -found - 2;
  }

  public int start(int line) {
    return starts[line];
  }

  /** Returns the offset before the line's ending. */
  public int end(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int next = starts[line + 1];
    return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  /** Tells whether only white space is before an offset on its line. */
  public boolean isFirstOnLine(int offset) {
    int at = offset;
    int start = starts[line(offset)];
    while (at > start && isInvisible(text.charAt(at - 1))) {
      at--;
    }
    return at == start;
  }

  /** Tells whether a character is white space of any kind, or a byte-order mark. */
  public static boolean isInvisible(char c) {
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
