package org.mdp.dsl;

/**
 * An error or a warning about a model. docs/diagnostics.md lists the codes.
 *
 * @param line from 1; 0 where the fault is not in the text, as in an override
 * @param column from 1, in UTF-16 units of the source line; 0 where the line is
 * @param length in the same units; it stops at the end of the line
 * @param sourceLine without its line ending
 */
public record Diagnostic(
    String code,
    Severity severity,
    int line,
    int column,
    int length,
    String message,
    String sourceLine) {
  /** An error stops a model from being solved; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }
}
