package org.mdp.dsl.ide.internal.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;

/** The formatter's layout as edits of white space alone, which leave the cursor in its place. */
public final class Formatting {
  private Formatting() {}

  /** Returns no edits for a text with syntax errors. */
  public static List<TextEdit> of(Source source) {
    return within(source, new Span(0, source.text().length()));
  }

  public static List<TextEdit> of(Source source, Range range) {
    return within(source, source.lines().span(range));
  }

  private static List<TextEdit> within(Source source, Span region) {
    String text = source.text();
    String formatted = ModelFormatter.format(text).orElse(text);
    List<TextEdit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from <= text.length()) {
      Span gap = gapAt(text, from);
      Span newGap = gapAt(formatted, to);
      if (characterAt(text, gap.end()) != characterAt(formatted, newGap.end())) {
        throw Refusal.failed("Formatting would change more than white space, so nothing was done.");
      }
      String space = formatted.substring(to, newGap.end());
      if (!space.equals(source.text(gap)) && from <= region.end() && gap.end() >= region.offset()) {
        edits.add(new TextEdit(source.range(gap), space));
      }
      from = gap.end() + 1;
      to = newGap.end() + 1;
    }
    return edits;
  }

  private static int characterAt(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : -1;
  }

  private static Span gapAt(String text, int start) {
    int end = start;
    while (end < text.length() && Lines.isInvisible(text.charAt(end))) {
      end++;
    }
    return new Span(start, end - start);
  }
}
