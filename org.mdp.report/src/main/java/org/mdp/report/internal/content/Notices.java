package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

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

  private final Map<List<Object>, Notice> topics = new LinkedHashMap<>();
  private int unsaid;

  private Notices() {}

  /** A notice, and how many others would only repeat it. */
  private record Notice(String subject, String message, int repeats) {
    Notice again() {
      return new Notice(subject, message, repeats + 1);
    }

    String text() {
      return subject
          + (repeats == 0 ? "" : " and at " + Numbers.count(repeats, "more point"))
          + message;
    }
  }

  public static List<String> failures(Overview overview) {
    Notices notices = new Notices();
    for (Failure failure : overview.result().failures()) {
      String place = overview.place(failure.parameters());
      String subject =
          "No result"
              + (failure.task() == null ? "" : " for " + failure.task())
              + (place.isEmpty() ? "" : " at " + place);
      notices.add(
          List.of(String.valueOf(failure.task()), failure.message()),
          subject,
          " (" + reason(failure.kind()) + "): " + failure.message());
    }
    return notices.lines("failure");
  }

  /**
   * Lists the model's warnings and then the results'. One that recurs along a sweep is quoted once.
   */
  public static List<String> warnings(Overview overview) {
    Notices notices = new Notices();
    for (Warning warning : overview.warnings()) {
      if (!isSaidBetter(warning, overview)) {
        notices.add(List.of(warning), "Warning", ": " + warning.message());
      }
    }
    Map<List<Warning>, List<TaskResult>> alike = new LinkedHashMap<>();
    for (TaskResult result : overview.featured()) {
      alike.computeIfAbsent(result.warnings(), key -> new ArrayList<>()).add(result);
    }
    alike.values().forEach(results -> notices.addWarnings(overview, results));
    for (TaskResult result : overview.result().results()) {
      if (!result.warnings().isEmpty() && !overview.isFeatured(result)) {
        notices.addWarnings(overview, List.of(result));
      }
    }
    return notices.lines("warning");
  }

  /** Tells whether a solve found and measured what this warning of the language only foresaw. */
  private static boolean isSaidBetter(Warning warning, Overview overview) {
    return switch (warning.code()) {
      case "abandons-repairs" -> isFound("abandonsRepairs", overview);
      case "free-downtime" -> isFound("freeDowntime", overview);
      case "invalid-point" -> !overview.result().failures().isEmpty();
      default -> false;
    };
  }

  private static boolean isFound(String code, Overview overview) {
    return overview.result().results().stream()
        .flatMap(result -> result.warnings().stream())
        .anyMatch(warning -> warning.code().equals(code));
  }

  /** Adds one notice for results that all have the same warnings. */
  private void addWarnings(Overview overview, List<TaskResult> results) {
    List<Warning> warnings = results.get(0).warnings();
    if (!warnings.isEmpty()) {
      add(
          List.of(warnings.stream().map(Warning::code).distinct().toList(), results.get(0).name()),
          results.stream().map(overview::label).collect(joining(", ", "Warning for ", "")),
          warnings.stream().map(Warning::message).distinct().collect(joining(" ", ": ", "")));
    }
  }

  public static String reason(Failure.Kind kind) {
    return switch (kind) {
      case INVALID -> "invalid";
      case TOO_LARGE -> "too large";
      case CANCELLED -> "cancelled";
    };
  }

  /** Only the first of each topic is kept, since a sweep may have a notice at every point. */
  private void add(List<Object> topic, String subject, String message) {
    if (topics.size() < MOST || topics.containsKey(topic)) {
      topics.merge(topic, new Notice(subject, message, 0), (first, next) -> first.again());
    } else {
      unsaid++;
    }
  }

  private List<String> lines(String noun) {
    List<String> lines = new ArrayList<>();
    topics.values().forEach(notice -> lines.add(notice.text()));
    if (unsaid > 0) {
      lines.add("And " + Numbers.count(unsaid, "more " + noun) + "; --json lists them all.");
    }
    return lines;
  }
}
