package org.mdp.dsl.ide.internal.commands;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.mdp.dsl.ide.internal.text.Section;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.solver.input.Task;

/**
 * A task as the text states it.
 *
 * @param kind its keyword
 */
record ListedTask(String name, String kind, Range range) {
  /** Also those of a model that has errors. */
  static List<ListedTask> statedIn(Source source) {
    List<ListedTask> tasks = new ArrayList<>();
    for (Section section : source.words().sections()) {
      if ((section.is("solve") || section.is("evaluate")) && section.subject().isPresent()) {
        tasks.add(
            new ListedTask(
                section.subject().get().name(),
                section.keyword().name(),
                source.range(section.span())));
      }
    }
    boolean namesClash = tasks.stream().map(ListedTask::name).distinct().count() < tasks.size();
    return namesClash ? asCompiled(tasks, source) : tasks;
  }

  /** The language gives another name to the evaluation of a policy that is named like a task. */
  private static List<ListedTask> asCompiled(List<ListedTask> stated, Source source) {
    return source
        .analyse()
        .firstInput()
        .map(
            input ->
                Streams.zip(stated.stream(), input.tasks().stream(), ListedTask::namedAs).toList())
        .orElse(stated);
  }

  private ListedTask namedAs(Task task) {
    return new ListedTask(task.name(), kind, range);
  }

  /** With the one that a model without tasks gets. */
  static List<ListedTask> runBy(Source source) {
    List<ListedTask> stated = statedIn(source);
    return stated.isEmpty()
        ? List.of(new ListedTask("full", "solve", source.range(new Span(0, 0))))
        : stated;
  }
}
