package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Model;

/** Quick fixes that add a line, with the file's own line ending. */
final class Insertions {
  private static final String INDENT = "    ";

  private Insertions() {}

  /** Adds an entry before the block's closing brace. */
  static Fix entry(Block block, String entry) {
    String text = Spans.wholeText(block);
    int close = Spans.of(block).end() - 1;
    char before = text.charAt(close - 1);
    String line =
        before == '\n' || before == '\r'
            ? INDENT + entry + Spans.lineBreak(text)
            : " " + entry + " ";
    return new Fix("Add " + quote(entry), new Span(close, 0), line);
  }

  /** Adds a declaration above the one that a part stands in. */
  static Fix above(EObject part, String declaration) {
    EObject top = part;
    while (!(top.eContainer() instanceof Model)) {
      top = top.eContainer();
    }
    String line = declaration + Spans.lineBreak(Spans.wholeText(part));
    return new Fix("Add " + quote(declaration), Spans.of(top).before(), line);
  }

  static Fix atEnd(Model model, String title, String declaration) {
    String text = Spans.wholeText(model);
    String gap = text.isEmpty() ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    String lines = (gap + declaration + "\n").replace("\n", Spans.lineBreak(text));
    return new Fix("Add " + quote(title), new Span(text.length(), 0), lines);
  }
}
