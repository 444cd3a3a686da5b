package org.mdp.dsl.ide.internal.commands;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.editor.PicturePage;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** Draws the open documents' shops, with the figures of their last answer while those hold. */
final class Pictures {
  /** The input may be another than the text's: a what-if, or the cheapest point of a sweep. */
  private record Solved(WeakReference<Revision> revision, SolverInput input, TaskResult result) {}

  private final Map<OpenDocument, Solved> solved = Collections.synchronizedMap(new WeakHashMap<>());

  /** This is the last text without errors, whose picture stays while a line is being typed. */
  private final Map<OpenDocument, SolverInput> lastValid =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Keeps the cheapest of the tasks. */
  void remember(OpenDocument document, Revision revision, Study study, ModelResult result) {
    new Overview(result)
        .featured().stream()
            .filter(each -> Answers.hasCost(each) && each.measures() != null)
            .min(Comparator.comparingDouble(Answers::value))
            .flatMap(
                best ->
                    inputOf(best, study)
                        .map(input -> new Solved(new WeakReference<>(revision), input, best)))
            .ifPresent(answer -> solved.put(document, answer));
  }

  private static Optional<SolverInput> inputOf(TaskResult result, Study study) {
    for (Study.Point point : study.points()) {
      if (point instanceof Study.Ready ready && ready.parameters().equals(result.parameters())) {
        return Optional.of(ready.input());
      }
    }
    return Optional.empty();
  }

  /** Waits for the analysis, so the request thread must not call it. */
  String page(OpenDocument document, Revision revision) {
    SolverInput written = revision.analysis().firstInput().orElse(null);
    if (written == null) {
      SolverInput earlier = lastValid.get(document);
      String fault = Studies.errors(revision.source(), revision.analysis());
      return PicturePage.of(
          earlier, null, earlier == null ? Map.of() : earlier.parameters(), fault);
    }
    lastValid.put(document, written);
    Solved last = solved.get(document);
    return last != null
            && (last.revision().refersTo(revision) || asksTheSame(written, last.input()))
        ? PicturePage.of(last.input(), last.result(), written.parameters(), "")
        : PicturePage.of(written, null, written.parameters(), "");
  }

  /**
   * Tells whether a result still holds, as after an edit to a comment or the writing of tried
   * values.
   */
  private static boolean asksTheSame(SolverInput written, SolverInput solved) {
    return written.shop().equals(solved.shop())
        && written.parameters().equals(solved.parameters())
        && written.tasks().containsAll(solved.tasks());
  }
}
