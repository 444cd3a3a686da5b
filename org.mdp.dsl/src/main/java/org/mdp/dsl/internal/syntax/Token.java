package org.mdp.dsl.internal.syntax;

import org.mdp.dsl.internal.problems.Span;

/**
 * A word, number, sign or comment.
 *
 * @param text as written, except that a symbol is in its plain form
 */
public record Token(Kind kind, String text, int offset) {
  /** The kinds of token. Most keywords are valid names too. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    SYMBOL,
    COMMENT,
    /**
     * It is a character that the language does not use, or a text or comment that is not closed.
     */
    OTHER
  }

  public Span span() {
    return new Span(offset, text.length());
  }

  public int end() {
    return offset + text.length();
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  public boolean isWord() {
    return kind == Kind.NAME || kind == Kind.KEYWORD;
  }

  /** Tells whether an expression can end with it. */
  boolean endsValue() {
    return kind == Kind.NUMBER
        || kind == Kind.STRING
        || is(")")
        || is("]")
        || (isWord() && !Names.RESERVED.contains(text));
  }
}
