package org.mdp.dsl.ide.internal.commands;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.BestPointKind;
import org.mdp.report.internal.content.Notices;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** The last answer to each task of the open documents, in a line. */
final class LensCosts {
  /** A revision is kept no longer for being solved. */
  private record Answer(String line, WeakReference<Revision> solved) {}

  private final Map<OpenDocument, Map<String, Answer>> answers = new WeakHashMap<>();

  /** A task that was cancelled before it began keeps the answer that it had. */
  void remember(OpenDocument document, Revision solved, ModelResult result) {
    Map<String, String> lines = new HashMap<>();
    for (Failure failure : result.failures()) {
      if (failure.task() != null && failure.kind() != Failure.Kind.CANCELLED) {
        lines.put(failure.task(), "no result: " + Notices.reason(failure.kind()));
      }
    }
    Overview overview = new Overview(result);
    Map<String, Long> solvedPoints = new HashMap<>();
    for (TaskResult each : result.results()) {
      if (solvedPoints.merge(each.name(), Answers.hasCost(each) ? 1L : 0L, Long::sum) == 0) {
        lines.put(each.name(), figure(each));
      }
    }
    for (TaskResult best : overview.featured()) {
      long points = solvedPoints.getOrDefault(best.name(), 0L);
      lines.put(
          best.name(),
          figure(best)
              + (overview.isSweep() ? place(overview, best, points) : missed(best))
              + warnings(best));
    }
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

  private static String figure(TaskResult result) {
    String unit = result.units().equals(Units.NONE) ? "" : " " + result.units().costRate();
    String cost = "cost " + Answers.cost(result) + unit;
    if (result.cost().value() == null) {
      return "stopped: " + cost;
    }
    String bounds = Answers.isSettled(result) ? "" : ", bounds " + Answers.bounds(result.cost());
    return cost + " (" + Answers.status(result) + bounds + ")";
  }

  private static String warnings(TaskResult result) {
    int count = result.warnings().size();
    return count == 0 ? "" : ", " + Numbers.count(count, "warning");
  }

  private static String missed(TaskResult result) {
    return result.meetsRequirements() ? "" : ", requirements are not met";
  }

  private static String place(Overview overview, TaskResult best, long points) {
    BestPointKind bestPointKind = overview.bestPointKind(best);
    String among = Numbers.count(points, "point") + " solved";
    String rank =
        switch (bestPointKind) {
          case CHEAPEST, CHEAPEST_TO_MEET, SO_FAR, AT_EDGE ->
              best.requirements().isEmpty()
                  ? ", the cheapest of " + among
                  : ", the cheapest that meets the requirements";
          default -> "";
        };
    return " at " + overview.place(best.parameters()) + rank + bestPointKind.remark();
  }
}
