package org.mdp.dsl;

import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;

/** Turns offsets in a text into lines and columns. */
final class SourceLines {
  private final String text;
  private int line = 1;
  private int start;
  private String content;

  SourceLines(String text) {
    this.text = text;
    this.content = lineAt(0);
  }

  /** Problems must come in the order of the text. */
  Diagnostic locate(Problem problem) {
    Diagnostic.Severity severity =
        problem.isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
    Span span = problem.span();
    if (span.equals(Span.NONE)) {
      return new Diagnostic(problem.code().id(), severity, 0, 0, 0, problem.message(), "");
    }
    while (span.offset() > start + content.length()) {
      int end = start + content.length();
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
      content = lineAt(start);
      line++;
    }
    int column = Math.max(0, span.offset() - start);
    int length = Math.min(span.length(), content.length() - column);
    return new Diagnostic(
        problem.code().id(), severity, line, column + 1, length, problem.message(), content);
  }

  private String lineAt(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(from, end);
  }
}
