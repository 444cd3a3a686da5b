package org.mdp.dsl.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A quick fix: one replacement in the model's text. */
public record Fix(String title, Span span, String replacement) {
  private static final int FIELDS = 4;

  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to '" + replacement + "'", span, replacement);
  }

  public String applyTo(String text) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }

  /**
   * Flattens fixes into the data of an Xtext issue: the title, offset, length and replacement of
   * each.
   */
  public static String[] toIssueData(List<Fix> fixes) {
    return fixes.stream()
        .flatMap(
            fix ->
                Stream.of(
                    fix.title,
                    Integer.toString(fix.span.offset()),
                    Integer.toString(fix.span.length()),
                    fix.replacement))
        .toArray(String[]::new);
  }

  public static List<Fix> fromIssueData(String[] data) {
    List<Fix> fixes = new ArrayList<>();
    for (int at = 0; at + FIELDS <= data.length; at += FIELDS) {
      Span span = new Span(Integer.parseInt(data[at + 1]), Integer.parseInt(data[at + 2]));
      fixes.add(new Fix(data[at], span, data[at + 3]));
    }
    return fixes;
  }
}
