package org.mdp.dsl.ide.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.Sweep;
import org.mdp.report.internal.editor.Field;
import org.mdp.report.internal.editor.Summary;
import org.mdp.report.internal.editor.WhatIfPage;
import org.mdp.solver.result.ModelResult;

/**
 * What a client asks of a solve.
 *
 * @param values expressions, by the name of the param whose definition each replaces
 * @param last of the answer that the client shows
 * @param fromFields whether the fields of that answer's page ask
 */
record SolveRequest(
    Optional<String> task,
    Map<String, String> values,
    @Nullable Summary last,
    boolean wantsPage,
    boolean fromFields) {
  static SolveRequest ofModel(Arguments arguments) {
    return new SolveRequest(
        arguments.task(), Map.of(), last(arguments), arguments.truth("interactive"), false);
  }

  /** Reads a what-if. Without a task of its own, it asks for the task of the last answer. */
  static SolveRequest ofFields(Arguments arguments) {
    Summary last = last(arguments);
    Optional<String> task = arguments.task().or(() -> Optional.ofNullable(last).map(Summary::task));
    return new SolveRequest(task, arguments.values(), last, true, true);
  }

  private static @Nullable Summary last(Arguments arguments) {
    return arguments.text("last").flatMap(Summary::read).orElse(null);
  }

  @Nullable WhatIfPage page(Source source, ModelResult result) {
    if (!wantsPage) {
      return null;
    }
    return WhatIfPage.of(
        result, new WhatIfPage.Request(task.orElse(null), fields(source), fromFields), last);
  }

  private List<Field> fields(Source source) {
    Model model = source.parsed().model();
    List<Field> fields = new ArrayList<>();
    for (Param param : Declarations.of(model, Param.class)) {
      Optional<Span> swept =
          Declarations.of(model, Sweep.class).stream()
              .filter(sweep -> param.equals(sweep.getParam()))
              .map(sweep -> Spans.of(sweep.getStart()).to(Spans.of(sweep)))
              .findFirst();
      String written =
          source.text(swept.orElse(Spans.of(param.getValue()))).replaceAll("\\s+", " ");
      fields.add(
          new Field(param.getName(), written, swept.isPresent(), values.get(param.getName())));
    }
    return fields;
  }
}
