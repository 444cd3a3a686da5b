package org.mdp.dsl.internal.problems;

/** A stretch of a model's text, in UTF-16 units. */
public record Span(int offset, int length) {
  /** For a fault that is not in the text, such as one in an override. */
  public static final Span NONE = new Span(-1, 0);

  public int end() {
    return offset + length;
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(offset, last.end() - offset);
  }

  /** The empty span at its start, where text can be inserted. */
  public Span before() {
    return new Span(offset, 0);
  }

  /** The empty span at its end, where text can be inserted. */
  public Span after() {
    return new Span(end(), 0);
  }

  public String in(String text) {
    return text.substring(offset, end());
  }

  public boolean contains(int position) {
    return position >= offset && position < end();
  }
}
