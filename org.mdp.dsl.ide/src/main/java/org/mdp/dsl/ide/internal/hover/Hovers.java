package org.mdp.dsl.ide.internal.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.syntax.Spans;

/** Explains the word under the pointer: its declaration or meaning, then its figures. */
public final class Hovers {
  private static final int MOST_LINES = 12;

  private Hovers() {}

  /** Returns null where there is nothing to say. */
  public static @Nullable Hover at(Revision revision, Position position, boolean markdown) {
    Source source = revision.source();
    Word word = source.wordAt(position).orElse(null);
    if (word == null) {
      return null;
    }
    List<String> paragraphs = new ArrayList<>();
    declaration(source, word)
        .ifPresent(text -> paragraphs.add(markdown ? "```mdpm\n" + text + "\n```" : text));
    Meanings.of(word).ifPresent(paragraphs::add);
    paragraphs.addAll(new Figures(source, revision.analysis()).of(word));
    if (paragraphs.isEmpty()) {
      return null;
    }
    String text = String.join("\n\n", paragraphs);
    return new Hover(
        markdown
            ? new MarkupContent(MarkupKind.MARKDOWN, text)
            : new MarkupContent(MarkupKind.PLAINTEXT, text.replace("`", "")),
        source.range(word.span()));
  }

  /** Quotes a reference's whole declaration, but only the first line at the declaration itself. */
  private static Optional<String> declaration(Source source, Word word) {

    return source
        .words()
        .declarationOf(word)
        .map(Word::owner)
        .map(
            declared ->
                word.declares()
                    ? Nodes.heading(declared)
                    : shortened(Spans.text(declared).lines().toList()))
        .map(text -> text.replace('`', '\''));
  }

  private static String shortened(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? String.join("\n", lines)
        : String.join("\n", lines.subList(0, MOST_LINES)) + "\n    ...";
  }
}
