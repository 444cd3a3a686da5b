package org.mdp.dsl.internal.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.syntax.Tokens;

/** Writes a model's tokens again with the white space that they should have. */
public final class Layout {
  private static final String INDENT = "    ";
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|[\n\u0085\u2028\u2029]");

  private final String text;
  private final String lineBreak;
  private final List<Token> tokens;
  private final Spacing spacing;
  private final StringBuilder out = new StringBuilder();

  /** It holds, for each open brace or bracket, the indentation of the line that it is on. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int lineIndent;
  private int braces;

  private Layout(ParsedModel parsed) {
    text = parsed.text();
    lineBreak = Spans.lineBreak(text);
    tokens = Tokens.scan(text);
    spacing = new Spacing(parsed, tokens.stream().filter(token -> !isComment(token)).toList());
  }

  /** Lays out a model that has no syntax errors. */
  public static String of(ParsedModel parsed) {
    return new Layout(parsed).write(null);
  }

  /** Lays out only the gaps that touch the given offsets, and leaves the others as they are. */
  public static String of(ParsedModel parsed, BitSet offsets) {
    return new Layout(parsed).write(offsets);
  }

  static int lineBreaks(String text) {
    return (int) LINE_BREAK.matcher(text).results().count();
  }

  private String write(@Nullable BitSet only) {
    int first = tokens.isEmpty() ? text.length() : tokens.get(0).offset();
    out.append(text, 0, only != null && !only.get(0) ? first : text.startsWith("\uFEFF") ? 1 : 0);
    int nextCode = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      while (nextCode < tokens.size() && (nextCode < i || isComment(tokens.get(nextCode)))) {
        nextCode++;
      }
      if (i > 0) {
        Token before = tokens.get(i - 1);
        String gap = gap(before, token, nextCode < tokens.size() ? tokens.get(nextCode) : null);
        boolean kept = only != null && only.get(before.end(), token.offset()).isEmpty();
        out.append(kept ? text.substring(before.end(), token.offset()) : gap);
      }
      String written = text.substring(token.offset(), token.end());
      out.append(isComment(token) && only == null ? written.stripTrailing() : written);
      track(token);
    }
    int last = tokens.isEmpty() ? text.length() : tokens.get(tokens.size() - 1).end();
    boolean kept = only != null && only.nextSetBit(last) < 0;
    return out.append(kept || tokens.isEmpty() ? text.substring(last) : lineBreak).toString();
  }

  private String gap(Token before, Token token, @Nullable Token nextCode) {
    String written = text.substring(before.end(), token.offset());
    int breaks = Math.min(2, lineBreaks(written));
    if (token.is("{") && !isComment(before)) {
      breaks = 0;
    } else if (before.is("{") || token.is("}")) {
      breaks = Math.min(1, breaks);
    }
    if (breaks > 0 || spacing.needsNewLine(token)) {
      lineIndent = indent(token, nextCode);
      return lineBreak.repeat(Math.max(1, breaks)) + INDENT.repeat(lineIndent);
    } else if (isComment(token)) {
      // People line such comments up.
      return written.matches(" +") ? written : " ";
    }
    return isComment(before) ? " " : spacing.space(before, token);
  }

  /** A comment on a line of its own is indented as what follows it, but stays inside brackets. */
  private int indent(Token token, @Nullable Token nextCode) {
    if (nextCode == null || spacing.startsItem(nextCode) || nextCode.is("{")) {
      return braces;
    } else if (nextCode.is("}")) {
      return isComment(token) ? braces : braces - 1;
    } else if (open.isEmpty()) {
      return braces + 1;
    }
    return open.getLast() + (token.is(")") || token.is("]") ? 0 : 1);
  }

  private void track(Token token) {
    if (token.is("(") || token.is("[")) {
      open.addLast(lineIndent);
    } else if (token.is(")") || token.is("]")) {
      open.removeLast();
    } else if (token.is("{") || token.is("}")) {
      braces += token.is("{") ? 1 : -1;
    }
  }

  private static boolean isComment(Token token) {
    return token.kind() == Token.Kind.COMMENT;
  }
}
