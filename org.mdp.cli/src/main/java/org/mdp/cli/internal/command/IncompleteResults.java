package org.mdp.cli.internal.command;

import com.google.common.collect.Iterators;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.merge.SweepPoints;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;

/** Says on standard error what a run did not achieve. A sweep's many cases get one line a kind. */
final class IncompleteResults {
  private IncompleteResults() {}

  static void report(Path file, ModelResult result, Console console) {
    for (Failure.Kind kind : Failure.Kind.values()) {
      Stream<String> messages =
          result.failures().stream()
              .filter(failure -> failure.kind() == kind)
              .map(failure -> describe(failure, result.swept()));
      reportFirst(status(kind), file, messages, console);
    }
    Stream<String> stopped =
        result.results().stream()
            .filter(each -> each.status() == Status.NOT_CONVERGED)
            .map(
                each -> "'" + each.name() + "'" + SweepPoints.at(result.swept(), each.parameters()))
            .map(task -> task + " stopped before it converged: only its bounds are proved");
    reportFirst(ExitStatus.UNFINISHED, file, stopped, console);
  }

  static ExitStatus status(Failure.Kind kind) {
    return kind == Failure.Kind.INVALID ? ExitStatus.INVALID_INPUT : ExitStatus.UNFINISHED;
  }

  private static String describe(Failure failure, List<String> swept) {
    String task = failure.task() == null ? "" : "'" + failure.task() + "'";
    String subject = (task + SweepPoints.at(swept, failure.parameters())).strip();
    return subject.isEmpty() ? failure.message() : subject + ": " + failure.message();
  }

  private static void reportFirst(
      ExitStatus status, Path file, Stream<String> messages, Console console) {
    Iterator<String> each = messages.iterator();
    if (each.hasNext()) {
      String first = each.next();
      int others = Iterators.size(each);
      console.error(status, file, first + (others > 0 ? " (and " + others + " more)" : ""));
    }
  }
}
