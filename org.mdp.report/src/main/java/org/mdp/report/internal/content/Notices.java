package org.mdp.report.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Failures and warnings. A result gets one notice, and what recurs along a sweep is said once. */
public final class Notices {
  private static final int MOST = 20;

  private Notices() {}

  /** A notice, and those that would only repeat it. */
  private record Notice(List<Object> topic, String subject, String message) {}

  public static List<String> failures(Overview overview) {
    List<Notice> notices = new ArrayList<>();
    for (Failure failure : overview.result().failures()) {
      String place = overview.place(failure.parameters());
      String subject =
          "No result"
              + (failure.task() == null ? "" : " for " + failure.task())
              + (place.isEmpty() ? "" : " at " + place);
      notices.add(
          new Notice(
              List.of(String.valueOf(failure.task()), failure.message()),
              subject,
              " (" + reason(failure.kind()) + "): " + failure.message()));
    }
    return condensed(notices, "failure");
  }

  public static List<String> warnings(Overview overview) {
    List<Notice> notices = new ArrayList<>();
    for (TaskResult result : overview.result().results()) {
      List<Warning> warnings = result.warnings();
      if (!warnings.isEmpty()) {
        String codes = warnings.stream().map(Warning::code).distinct().collect(joining(", "));
        String text = warnings.stream().map(Warning::message).distinct().collect(joining(" "));
        notices.add(
            new Notice(
                List.of(result.name(), codes),
                "Warning for " + overview.label(result),
                ": " + text + " [" + codes + "]"));
      }
    }
    return condensed(notices, "warning");
  }

  static String reason(Failure.Kind kind) {
    return switch (kind) {
      case INVALID -> "invalid";
      case TOO_LARGE -> "too large";
      case CANCELLED -> "cancelled";
    };
  }

  private static List<String> condensed(List<Notice> notices, String noun) {
    Map<List<Object>, List<Notice>> topics =
        notices.stream().collect(groupingBy(Notice::topic, LinkedHashMap::new, toList()));
    List<String> lines = new ArrayList<>();
    int said = 0;
    for (List<Notice> alike : topics.values().stream().limit(MOST).toList()) {
      long others = alike.stream().map(Notice::subject).distinct().count() - 1;
      lines.add(
          alike.get(0).subject()
              + (others == 0 ? "" : " and at " + Numbers.count(others, "more point"))
              + alike.get(0).message());
      said += alike.size();
    }
    if (said < notices.size()) {
      lines.add(
          "And "
              + Numbers.count(notices.size() - said, "more " + noun)
              + "; --json lists them all.");
    }
    return lines;
  }
}
