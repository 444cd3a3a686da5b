package org.mdp.dsl.ide.internal.navigation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceParams;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;

/** Where a name is declared and used. */
public final class Occurrences {
  private Occurrences() {}

  public static List<Location> definition(Source source, Position position) {
    return source.wordAt(position).flatMap(source.words()::declarationOf).stream()
        .map(word -> location(source, word))
        .toList();
  }

  public static List<Location> references(Source source, ReferenceParams params) {
    return at(source, params.getPosition())
        .filter(word -> params.getContext().isIncludeDeclaration() || !word.declares())
        .map(word -> location(source, word))
        .toList();
  }

  public static List<DocumentHighlight> highlights(Source source, Position position) {
    return at(source, position)
        .map(
            word ->
                new DocumentHighlight(
                    source.range(word.span()),
                    word.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  private static Stream<Word> at(Source source, Position position) {
    return source.wordAt(position).map(source.words()::occurrences).orElse(List.of()).stream();
  }

  private static Location location(Source source, Word word) {
    return new Location(source.uri(), source.range(word.span()));
  }
}
