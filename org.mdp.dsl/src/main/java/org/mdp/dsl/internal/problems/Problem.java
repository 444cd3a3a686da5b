package org.mdp.dsl.internal.problems;

import java.util.Collection;
import java.util.List;

/** One error or warning. Its message says what is wrong and what would be right. */
public record Problem(Code code, Span span, String message, List<Fix> fixes) {
  public Problem {
    fixes = List.copyOf(fixes);
  }

  public static Problem of(Code code, Span span, String message, Fix... fixes) {
    return new Problem(code, span, message, List.of(fixes));
  }

  /**
   * Reports an unknown word, and suggests the nearest known one or else gives the advice.
   *
   * @param fault such as "there is no param 'x'"
   */
  public static Problem misspelt(
      Code code, Span span, String fault, String word, Collection<String> known, String advice) {
    return Spelling.nearest(word, known)
        .map(
            near ->
                of(code, span, fault + "; did you mean '" + near + "'?", Fix.replace(span, near)))
        .orElseGet(() -> of(code, span, fault + "; " + advice));
  }

  public boolean isError() {
    return code.isError();
  }

  public Problem withMessage(String other) {
    return new Problem(code, span, other, fixes);
  }
}
