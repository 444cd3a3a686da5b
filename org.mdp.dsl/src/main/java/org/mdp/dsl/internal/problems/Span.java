package org.mdp.dsl.internal.problems;

/** A stretch of a model's text, in UTF-16 units. */
public record Span(int offset, int length) {
  /** This is the place of a problem that is not in the text, such as one in an override. */
  public static final Span NONE = new Span(-1, 0);

  public int end() {
    return offset + length;
  }

  /** Returns the span from the start of this one to the end of a later one. */
  public Span to(Span last) {
    return new Span(offset, last.end() - offset);
  }

  /** Returns the empty span at its start, where text can be inserted. */
  public Span before() {
    return new Span(offset, 0);
  }

  /** Returns the empty span at its end, where text can be inserted. */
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
