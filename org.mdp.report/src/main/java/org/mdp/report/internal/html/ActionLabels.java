package org.mdp.report.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdp.report.internal.content.PolicyTables;
import org.mdp.solver.result.PolicyMap;

/**
 * How a map's cells show its actions: in full, in brief, and by a shade that grows with the crew.
 */
final class ActionLabels {
  /** This is the number of shades that figures.css defines. */
  private static final int SHADES = 7;

  private static final Pattern MEMBERS = Pattern.compile("(.*)\\[(\\d{1,9})]");

  private final PolicyMap map;
  private final Map<String, String> initials = new LinkedHashMap<>();
  private final List<Integer> byCrew;

  ActionLabels(PolicyMap map) {
    this.map = map;
    for (String server : map.servers()) {
      initials.put(server, shortestDistinctStart(server));
    }
    if (initials.values().stream().anyMatch(start -> start.length() > 3)) {
      initials.replaceAll((server, start) -> letter(map.servers().indexOf(server)));
    }
    byCrew =
        IntStream.range(0, map.actions().size())
            .filter(action -> !map.actions().get(action).isEmpty())
            .boxed()
            .sorted(Comparator.comparingLong(this::crew))
            .toList();
  }

  String full(int action) {
    return PolicyTables.action(map.actions().get(action));
  }

  String brief(int action) {
    List<String> on = map.actions().get(action);
    boolean letters = initials.values().stream().allMatch(start -> start.length() == 1);
    return on.isEmpty()
        ? "\u2013"
        : on.stream().map(this::brief).collect(joining(letters ? "" : " "));
  }

  /** Returns 0 where no server is on, and a darker shade the more are on. */
  int shade(int action) {
    int rank = byCrew.indexOf(action);
    return rank < 0 ? 0 : 1 + rank * (SHADES - 2) / Math.max(1, byCrew.size() - 1);
  }

  /** Returns what the brief labels stand for. */
  String key() {
    if (map.servers().size() == 1
        && map.actions().stream().flatMap(List::stream).allMatch(MEMBERS.asMatchPredicate())) {
      return "a number says how many of " + map.servers().get(0) + " are on, \u2013 = none";
    }
    if (initials.keySet().stream().allMatch(server -> server.length() == 1)) {
      return "each letter is a server, \u2013 = none";
    }
    return initials.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue()))
        .map(entry -> entry.getValue() + " = " + entry.getKey() + ", ")
        .collect(joining("", "", "\u2013 = none"));
  }

  private String brief(String entry) {
    Matcher group = MEMBERS.matcher(entry);
    if (!group.matches()) {
      return initials.getOrDefault(entry, entry);
    }
    return (initials.size() == 1 ? "" : initials.getOrDefault(group.group(1), group.group(1)))
        + group.group(2);
  }

  private long crew(int action) {
    return map.actions().get(action).stream()
        .map(MEMBERS::matcher)
        .mapToLong(group -> group.matches() ? Long.parseLong(group.group(2)) : 1)
        .sum();
  }

  private String shortestDistinctStart(String server) {
    for (int end = 0; end < server.length(); ) {
      end = server.offsetByCodePoints(end, 1);
      String start = server.substring(0, end);
      if (map.servers().stream().filter(other -> other.startsWith(start)).count() == 1) {
        return start;
      }
    }
    return server;
  }

  /** Counts A to Z, then AA and so on. */
  private static String letter(int position) {
    return (position < 26 ? "" : letter(position / 26 - 1)) + (char) ('A' + position % 26);
  }
}
