package org.mdp.dsl.ide.internal.commands;

import java.util.ArrayList;
import java.util.List;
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

  /** Refuses a model with errors, and a task that it does not have. */
  static Study of(Revision revision, Optional<String> task) {
    Source source = revision.source();
    Analysis analysis = revision.analysis();
    Study study = analysis.study().orElseThrow(() -> errors(source, analysis));
    return task.map(name -> only(Names.canonical(name), study)).orElse(study);
  }

  private static RuntimeException errors(Source source, Analysis analysis) {
    List<Problem> errors = analysis.problems().stream().filter(Problem::isError).toList();
    Problem first = errors.get(0);
    return Refusal.failed(
        (errors.size() == 1
                ? "The model has an error on line "
                : "The model has " + errors.size() + " errors, the first on line ")
            + (source.lines().line(first.span().offset()) + 1)
            + ": "
            + first.message());
  }

  private static Study only(String name, Study study) {
    List<Study.Point> points = new ArrayList<>();
    for (Study.Point point : study.points()) {
      points.add(
          point instanceof Study.Ready ready ? new Study.Ready(only(name, ready.input())) : point);
    }
    return new Study(study.model(), study.swept(), points);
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
