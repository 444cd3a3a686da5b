package org.mdp.dsl.ide.internal.commands;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Header;

/** The commands and the last cost above the model and above each task. */
final class Lenses {
  private Lenses() {}

  static List<CodeLens> of(OpenDocument document, LensCosts costs) {
    Source source = document.current().source();
    List<Declaration> all = source.declarations();
    if (all.isEmpty()) {
      return List.of();
    }
    Declaration top = all.stream().filter(Header.class::isInstance).findFirst().orElse(all.get(0));
    Range range = source.range(Spans.head(top));
    List<ListedTask> tasks = ListedTask.statedIn(source);
    List<CodeLens> lenses = new ArrayList<>();
    Optional<String> implied = tasks.isEmpty() ? costs.of(document, "full") : Optional.empty();
    add(lenses, range, Map.of("uri", source.uri()), implied);
    for (ListedTask task : tasks) {
      Range start = new Range(task.range().getStart(), task.range().getStart());
      Map<String, String> argument = ImmutableMap.of("uri", source.uri(), "task", task.name());
      add(lenses, start, argument, costs.of(document, task.name()));
    }
    return lenses;
  }

  private static void add(
      List<CodeLens> lenses, Range range, Map<String, String> argument, Optional<String> cost) {
    BiConsumer<String, CommandKind> lens =
        (title, kind) ->
            lenses.add(new CodeLens(range, new Command(title, kind.id(), List.of(argument)), null));
    lens.accept("Solve", CommandKind.SOLVE);
    lens.accept("Simulate", CommandKind.SIMULATE);
    lens.accept("Generate", CommandKind.GENERATE);
    cost.ifPresent(title -> lens.accept(title, CommandKind.SOLVE));
  }
}
