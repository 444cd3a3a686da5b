package org.mdp.dsl.ide.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;

/** Compiles a document for a command. */
final class Studies {
  private Studies() {}

  /** Analyses the model with other values for some params. */
  static Analysis analysis(Revision revision, Map<String, String> values) {
    Source source = revision.source();
    // The text as written is always analysed first, so that no log is fitted twice at once.
    Analysis written = revision.analysis();
    return values.isEmpty() ? written : Analysis.of(source.parsed(), source.file(), values);
  }

  /** Refuses a model with errors, and a task that it does not have. */
  static Study of(Revision revision, Analysis analysis, Optional<String> task) {
    Source source = revision.source();
    Analysis written = revision.analysis();
    Study study =
        analysis
            .study()
            .orElseThrow(
                () ->
                    written.firstInput().isPresent()
                        ? badValues(source, analysis)
                        : Refusal.failed(errors(source, written)));
    return task.map(name -> only(Names.canonical(name), study)).orElse(study);
  }

  private static RuntimeException badValues(Source source, Analysis analysis) {
    Problem first = analysis.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    int offset = first.span().offset();
    return Refusal.failed(
        "These values cannot be solved"
            + (offset < 0 ? ": " : ". Line " + (source.lines().line(offset) + 1) + ": ")
            + first.message());
  }

  /** Quotes the first. */
  static String errors(Source source, Analysis analysis) {
    List<Problem> errors = analysis.problems().stream().filter(Problem::isError).toList();
    Problem first = errors.get(0);
    return (errors.size() == 1
            ? "The model has an error on line "
            : "The model has " + errors.size() + " errors, the first on line ")
        + (source.lines().line(first.span().offset()) + 1)
        + ": "
        + first.message();
  }

  private static Study only(String name, Study study) {
    // The points are made as they are asked for, so an unknown task is refused here.
    study.inputs().findFirst().ifPresent(input -> only(name, input));
    return study.withInputs(input -> only(name, input));
  }

  private static SolverInput only(String name, SolverInput input) {
    List<String> known = input.tasks().stream().map(Task::name).toList();
    if (!known.contains(name)) {
      throw Refusal.invalid(
          "There is no task " + Wording.quote(name) + ", only " + Wording.allOf(known) + ".");
    }
    return input.withTasks(List.of(input.tasks().get(known.indexOf(name))));
  }
}
