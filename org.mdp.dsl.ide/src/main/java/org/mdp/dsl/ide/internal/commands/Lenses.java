package org.mdp.dsl.ide.internal.commands;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final OpenDocument document;
  private final Source source;
  private final Costs costs;
  private final List<CodeLens> lenses = new ArrayList<>();

  private Lenses(OpenDocument document, Costs costs) {
    this.document = document;
    this.source = document.current().source();
    this.costs = costs;
  }

  static List<CodeLens> of(OpenDocument document, Costs costs) {
    return new Lenses(document, costs).all();
  }

  private List<CodeLens> all() {
    List<Declaration> all = source.declarations();
    if (all.isEmpty()) {
      return List.of();
    }
    Declaration top = all.stream().filter(Header.class::isInstance).findFirst().orElse(all.get(0));
    Range range = source.range(Spans.head(top));
    Map<String, String> whole = Map.of("uri", source.uri());
    addCommands(range, whole);
    List<ListedTask> tasks = ListedTask.statedIn(source);
    if (tasks.isEmpty()) {
      addCost(range, ListedTask.runBy(source).get(0).name(), whole);
    }
    for (ListedTask task : tasks) {
      Range start = new Range(task.range().getStart(), task.range().getStart());
      Map<String, String> argument = ImmutableMap.of("uri", source.uri(), "task", task.name());
      addCommands(start, argument);
      addCost(start, task.name(), argument);
    }
    return lenses;
  }

  private void addCommands(Range range, Map<String, String> argument) {
    add(range, "Solve", CommandKind.SOLVE, argument);
    add(range, "Simulate", CommandKind.SIMULATE, argument);
    add(range, "Generate", CommandKind.GENERATE, argument);
  }

  private void addCost(Range range, String task, Map<String, String> argument) {
    costs.of(document, task).ifPresent(cost -> add(range, cost, CommandKind.SOLVE, argument));
  }

  private void add(Range range, String title, CommandKind kind, Map<String, String> argument) {
    lenses.add(new CodeLens(range, new Command(title, kind.id(), List.of(argument)), null));
  }
}
