package org.mdp.report.internal.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mdp.solver.result.PolicyMap;

/**
 * How far a policy draws on one server or group, in the states that it reaches.
 *
 * @param most the most members that are ever on; 1 or 0 for a single server
 * @param broken the fewest broken machines at which it is brought up to so many; 0 if it never is
 *     brought up, because it is always on or always off
 */
record ServerUse(boolean group, int most, int broken) {
  private static final Pattern COUNT = Pattern.compile("\\d+");

  /** Returns nothing where the map leaves out rows, since the earliest call could be among them. */
  static Map<String, ServerUse> byServer(PolicyMap map) {
    Map<String, ServerUse> all = new LinkedHashMap<>();
    for (int server = 0; map.omittedRows() == 0 && server < map.servers().size(); server++) {
      all.put(map.servers().get(server), of(map, server));
    }
    return all;
  }

  private static ServerUse of(PolicyMap map, int server) {
    String name = map.servers().get(server);
    int most = 0;
    int broken = Integer.MAX_VALUE;
    for (PolicyMap.Row row : map.rows()) {
      int before = membersOn(row.statuses().get(server));
      for (PolicyMap.Span span : row.spans()) {
        for (int action : span.reached() ? span.actions() : List.<Integer>of()) {
          int after = membersOn(map.actions().get(action), name);
          if (after > most) {
            most = after;
            broken = Integer.MAX_VALUE;
          }
          if (after == most && after > before) {
            broken = Math.min(broken, span.from());
          }
        }
      }
    }
    boolean group =
        map.actions().stream().flatMap(List::stream).anyMatch(on -> on.startsWith(name + "["));
    return new ServerUse(group, most, broken == Integer.MAX_VALUE ? 0 : broken);
  }

  /** Counts the members that are on in a status such as "off", "busy" or "2 busy, 1 idle". */
  private static int membersOn(String status) {
    int counted = COUNT.matcher(status).results().mapToInt(n -> Integer.parseInt(n.group())).sum();
    return counted > 0 || status.equals("off") ? counted : 1;
  }

  /** Counts the members that are on in an action such as "slow" or "mechanic[3]". */
  private static int membersOn(List<String> action, String name) {
    for (String on : action) {
      if (on.equals(name)) {
        return 1;
      } else if (on.startsWith(name + "[")) {
        return Integer.parseInt(on.substring(name.length() + 1, on.indexOf(']')));
      }
    }
    return 0;
  }

  /** Words a change, such as "contractor now comes at 3 broken, was 4". */
  String against(ServerUse old, String name) {
    if (group || old.group) {
      return name + " now has " + members() + ", was " + old.members();
    }
    String now = broken > 0 ? " now comes at " + broken + " broken" : " is now " + call();
    return name + now + ", was " + (broken > 0 && old.broken > 0 ? old.broken : old.call());
  }

  private String call() {
    return most == 0
        ? "never called"
        : broken == 0 ? "always on" : "called at " + broken + " broken";
  }

  private String members() {
    return most == 0
        ? "none on"
        : "up to " + most + " on" + (broken == 0 ? "" : " from " + broken + " broken");
  }
}
