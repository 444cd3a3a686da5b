package org.mdp.dsl.internal.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects problems, keeping the first of each code at each place. */
public final class Problems {
  private final Map<Key, Problem> found = new LinkedHashMap<>();

  private record Key(Code code, Span span, String message) {}

  public void add(Problem problem) {
    // Problems that have no place differ only in their message.
    boolean byMessage = problem.span().equals(Span.NONE);
    found.putIfAbsent(
        new Key(problem.code(), problem.span(), byMessage ? problem.message() : ""), problem);
  }

  public void add(Code code, Span span, String message, Fix... fixes) {
    add(Problem.of(code, span, message, fixes));
  }

  public boolean hasErrors() {
    return found.values().stream().anyMatch(Problem::isError);
  }

  /** Returns the problems in the order of the text. */
  public List<Problem> list() {
    List<Problem> sorted = new ArrayList<>(found.values());
    sorted.sort(Comparator.comparingInt(problem -> problem.span().offset()));
    return sorted;
  }
}
