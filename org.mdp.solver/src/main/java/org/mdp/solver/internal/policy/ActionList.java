package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;

/** Numbers a policy's decisions, and puts them into words. */
final class ActionList {
  private final Shop shop;
  private final List<Decision> decisions = new ArrayList<>();
  private final Map<Decision, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Decision, Integer> withoutStops = new IdentityHashMap<>();

  ActionList(Shop shop) {
    this.shop = shop;
  }

  /** The repairs that a decision stops count only where how many are on does not imply them. */
  int numberOf(ShopState state, Decision decision) {
    Integer known = withoutStops.get(decision);
    if (known != null) {
      return known;
    } else if (!namesStops(decision)) {
      int number = number(decision);
      withoutStops.put(decision, number);
      return number;
    }
    return number(stopsFollowFromCounts(state, decision) ? Decision.of(decision.on()) : decision);
  }

  int size() {
    return decisions.size();
  }

  int on(int action, int server) {
    return decisions.get(action).on().get(server);
  }

  /** Whether it takes no more to say than how many are on, which is all that rules can say. */
  boolean isCounts(int action) {
    return !namesStops(decisions.get(action));
  }

  /** Such as "slow" or "mechanic[3]", for each server that is on or stops a repair. */
  List<String> words(int action) {
    List<String> words = new ArrayList<>();
    for (int index = 0; index < shop.servers().size(); index++) {
      Server server = shop.servers().get(index);
      int on = on(action, index);
      if (on > 0) {
        String stops =
            stops(decisions.get(action).droppedByPhase(index, server.repair().reachablePhases()));
        words.add(server.group() ? server.name() + "[" + on + "]" + stops : server.name());
      }
    }
    return words;
  }

  private static String stops(List<Integer> stopped) {
    StringJoiner text = new StringJoiner(" and ", " (stops ", ")").setEmptyValue("");
    for (int phase = 0; phase < stopped.size(); phase++) {
      if (stopped.get(phase) > 0) {
        text.add(stopped.get(phase) + " in phase " + (phase + 1));
      }
    }
    return text.toString();
  }

  private int number(Decision decision) {
    Integer number = numbers.putIfAbsent(decision, decisions.size());
    if (number != null) {
      return number;
    }
    decisions.add(decision);
    return decisions.size() - 1;
  }

  private static boolean namesStops(Decision decision) {
    for (List<Decision.Stop> stopped : decision.stopped()) {
      if (!stopped.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether stopping only as many repairs as the counts force, at random, does the same. */
  private static boolean stopsFollowFromCounts(ShopState state, Decision decision) {
    for (int server = 0; server < decision.on().size(); server++) {
      List<Integer> stopped =
          decision.stopped().get(server).stream().map(Decision.Stop::members).toList();
      int on = decision.on().get(server);
      int total = 0;
      boolean noChoice = on == 0;
      for (int phase = 0; phase < stopped.size(); phase++) {
        total += stopped.get(phase);
        noChoice |=
            stopped.get(phase) > 0 && state.inPhase(server, 0, phase + 1) == state.busy(server);
      }
      if (total > 0 && !(noChoice && total == state.busy(server) - on)) {
        return false;
      }
    }
    return true;
  }
}
