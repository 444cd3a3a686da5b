package org.mdp.dsl.ide.internal.commands;

import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** The last answer to each task of the open documents, in a line. */
final class Costs {
  /** A revision is kept no longer for being solved. */
  private record Answer(String line, WeakReference<Revision> solved) {}

  private final Map<OpenDocument, Map<String, Answer>> answers = new WeakHashMap<>();

  /** A task that was cancelled before it began keeps the answer that it had. */
  void remember(OpenDocument document, Revision solved, ModelResult result) {
    Map<String, String> lines = new HashMap<>();
    for (Failure failure : result.failures()) {
      if (failure.task() != null && failure.kind() != Failure.Kind.CANCELLED) {
        String reason = failure.kind() == Failure.Kind.TOO_LARGE ? "too large" : "invalid";
        lines.put(failure.task(), "no result: " + reason);
      }
    }
    result.results().stream()
        .collect(Collectors.groupingBy(TaskResult::name))
        .forEach((task, points) -> lines.put(task, line(points, result)));
    synchronized (this) {
      Map<String, Answer> known = answers.computeIfAbsent(document, key -> new HashMap<>());
      lines.forEach((task, line) -> known.put(task, new Answer(line, new WeakReference<>(solved))));
    }
  }

  synchronized Optional<String> of(OpenDocument document, String task) {
    return Optional.ofNullable(answers.getOrDefault(document, Map.of()).get(task))
        .map(
            answer ->
                answer.solved().refersTo(document.current())
                    ? answer.line()
                    : "stale: " + answer.line());
  }

  private static String line(List<TaskResult> points, ModelResult all) {
    TaskResult best =
        points.stream()
            .filter(Answers::hasCost)
            .min(Comparator.comparingDouble(point -> Objects.requireNonNull(point.cost().value())))
            .orElse(points.get(0));
    String bounds = Answers.isSettled(best) ? "" : ", bounds " + Answers.bounds(best.cost());
    String figure = "cost " + Answers.cost(best) + " (" + Answers.status(best) + bounds + ")";
    if (all.swept().isEmpty()) {
      return figure;
    }
    String place =
        all.swept().stream()
            .map(
                name ->
                    name
                        + " = "
                        + Wording.number(Objects.requireNonNull(best.parameters().get(name))))
            .collect(Collectors.joining(", "));
    long solved = points.stream().filter(Answers::hasCost).count();
    String among =
        solved == 0 ? "" : ", the cheapest of " + Numbers.count(solved, "point") + " solved";
    return figure + " at " + place + among;
  }
}
