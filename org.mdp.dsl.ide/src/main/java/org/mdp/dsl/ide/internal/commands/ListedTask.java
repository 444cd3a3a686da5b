package org.mdp.dsl.ide.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.mdp.dsl.ide.internal.text.Section;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.vocabulary.TaskNames;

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
                section.is("solve")
                    ? section.subject().get().name()
                    : TaskNames.ofEvaluation(
                        section.subject().get().name(), source.parsed().model()),
                section.keyword().name(),
                source.range(section.span())));
      }
    }
    return tasks;
  }

  /** With the one that a model without tasks gets. */
  static List<ListedTask> runBy(Source source) {
    List<ListedTask> stated = statedIn(source);
    return stated.isEmpty()
        ? List.of(new ListedTask("full", "solve", source.range(new Span(0, 0))))
        : stated;
  }
}
