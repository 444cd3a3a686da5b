package org.mdp.dsl.ide.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Range;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.TaskNames;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.SolveTask;

/**
 * A task as the text states it.
 *
 * @param kind its keyword
 */
record ListedTask(String name, String kind, Range range) {
  /** Lists the tasks in the text, also where the model has errors. */
  static List<ListedTask> statedIn(Source source) {
    List<ListedTask> tasks = new ArrayList<>();
    for (Declaration task : source.declarations()) {
      Optional<String> name = source.words().subject(task).map(Word::name);
      if (name.isPresent() && task instanceof SolveTask) {
        tasks.add(new ListedTask(name.get(), "solve", source.range(Spans.of(task))));
      } else if (name.isPresent() && task instanceof EvaluateTask) {
        String result = TaskNames.ofEvaluation(name.get(), source.readable().model());
        tasks.add(new ListedTask(result, "evaluate", source.range(Spans.of(task))));
      }
    }
    return tasks;
  }

  /** Lists the tasks that a solve runs. A model that states none gets the task "full". */
  static List<ListedTask> runBy(Source source) {
    List<ListedTask> stated = statedIn(source);
    return stated.isEmpty()
        ? List.of(new ListedTask("full", "solve", source.range(new Span(0, 0))))
        : stated;
  }
}
