package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;

/**
 * Numbers a policy's decisions by what they do, and puts them into words. Members that cannot be
 * switched off count as on, whatever they were told.
 */
public final class ActionList {
  private final Shop shop;
  private final boolean allStops;
  private final List<Decision> decisions = new ArrayList<>();

  /**
   * For each action, a bit for each server whose members are on only because they cannot be
   * switched off.
   */
  private final List<Long> keptOn = new ArrayList<>();

  private final List<Integer> staffings = new ArrayList<>();
  private final Map<List<?>, Integer> numbers = new HashMap<>();
  private final Map<List<?>, Integer> staffingNumbers = new HashMap<>();

  /** Remembers the action of each decision that does the same in every state, as most do. */
  private final IdentityHashMap<Decision, Integer> plain = new IdentityHashMap<>();

  /**
   * Creates a list without actions.
   *
   * @param allStops whether to keep a decision's list of stopped members even where its counts
   *     imply that list
   */
  ActionList(Shop shop, boolean allStops) {
    this.shop = shop;
    this.allStops = allStops;
  }

  int numberOf(ShopState state, Decision decision) {
    List<Integer> on = decision.on();
    long staysOn = 0;
    boolean dependsOnState = false;
    for (int position = 0; position < on.size(); position++) {
      Server server = shop.servers().get(position);
      if (!server.switchOff().dropsRepairs()) {
        boolean never = server.switchOff() == SwitchOff.NEVER;
        int staying = never ? server.count() : state.busy(position);
        if (staying > 0 && on.get(position) <= staying) {
          on = staysOn == 0 ? new ArrayList<>(on) : on;
          on.set(position, staying);
          staysOn |= 1L << position;
          dependsOnState |= !never;
        }
      }
    }
    Integer number = dependsOnState ? null : plain.get(decision);
    if (number == null) {
      List<List<Decision.Stop>> stopped = new ArrayList<>(decision.stopped());
      for (int server = 0; server < stopped.size() && !allStops; server++) {
        dependsOnState |= !stopped.get(server).isEmpty();
        if (!stopped.get(server).isEmpty() && followFromCount(state, server, decision)) {
          stopped.set(server, List.of());
        }
      }
      number = number(new Decision(on, stopped, decision.order()), staysOn);
      if (!dependsOnState) {
        plain.put(decision, number);
      }
    }
    return number;
  }

  /** Whether a group that is told only how many are to be on is sure to stop the same members. */
  private static boolean followFromCount(ShopState state, int server, Decision decision) {
    int surplus =
        state.starting(server)
            + state.idle(server)
            + state.busy(server)
            - decision.on().get(server);
    for (ServerStatus status : Station.shrinkingOrder()) {
      int members =
          switch (status) {
            case STARTING -> state.starting(server);
            case IDLE -> state.idle(server);
            default -> state.busy(server);
          };
      int stopped = 0;
      boolean alike = status == ServerStatus.IDLE;
      for (Decision.Stop stop : decision.stopped().get(server)) {
        if (stop.status() == status) {
          stopped += stop.members();
          alike |=
              status == ServerStatus.STARTING
                  && state.inSetupPhase(server, stop.phase()) == members;
          alike |=
              status == ServerStatus.BUSY
                  && state.inPhase(server, stop.machineClass(), stop.phase()) == members;
        }
      }
      if (stopped != Math.max(0, Math.min(surplus, members))
          || !(alike || stopped == 0 || stopped == members)) {
        return false;
      }
      surplus -= stopped;
    }
    return true;
  }

  /**
   * Merges the actions of two states in one cell, which were told the same but differ in who must
   * finish a repair.
   */
  int common(int action, int other) {
    if (action == other) {
      return action;
    }
    List<Integer> on = new ArrayList<>();
    for (int server = 0; server < shop.servers().size(); server++) {
      on.add(Math.min(on(action, server), on(other, server)));
    }
    return number(
        Decision.of(on, decision(action).order()), keptOn.get(action) & keptOn.get(other));
  }

  private int number(Decision decision, long staysOn) {
    Integer known =
        numbers.putIfAbsent(
            List.of(decision.on(), decision.stopped(), decision.order(), staysOn), size());
    if (known != null) {
      return known;
    }
    Integer staffing =
        staffingNumbers.putIfAbsent(List.of(decision.on(), decision.stopped()), size());
    staffings.add(staffing == null ? size() : staffing);
    keptOn.add(staysOn);
    decisions.add(decision);
    return size() - 1;
  }

  public int size() {
    return decisions.size();
  }

  public Decision decision(int action) {
    return decisions.get(action);
  }

  public int on(int action, int server) {
    return decision(action).on().get(server);
  }

  /** Whether the members that an action has on would go off without a rule. */
  public boolean needsRule(int action, int server) {
    return on(action, server) > 0 && ((keptOn.get(action) >> server) & 1) == 0;
  }

  /** For each action, the first one that has the same members on. */
  public int[] staffings() {
    int[] first = new int[size()];
    for (int action = 0; action < first.length; action++) {
      first[action] = staffings.get(action);
    }
    return first;
  }

  public int membersOn(int action) {
    int members = 0;
    for (int on : decision(action).on()) {
      members += on;
    }
    return members;
  }

  /** Whether an action says only how many members are on, which is all that rules can say. */
  public boolean isCounts(int action) {
    for (List<Decision.Stop> stops : decision(action).stopped()) {
      if (!stops.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Names each server that is on, as in "slow" or "mechanic[3]". */
  public List<String> words(int action) {
    List<String> words = new ArrayList<>();
    for (int position = 0; position < shop.servers().size(); position++) {
      Server server = shop.servers().get(position);
      int on = on(action, position);
      if (on > 0) {
        String stops = stops(decision(action).stopped().get(position));
        words.add(server.group() ? server.name() + "[" + on + "]" + stops : server.name());
      }
    }
    return words;
  }

  private String stops(List<Decision.Stop> stops) {
    StringJoiner text = new StringJoiner(" and ", " (stops ", ")").setEmptyValue("");
    for (Decision.Stop stop : stops) {
      String doing = stop.status() == ServerStatus.BUSY ? "" : " " + stop.status().word();
      if (stop.status() == ServerStatus.BUSY && shop.classes().size() > 1) {
        doing = " on " + shop.classes().get(stop.machineClass()).name();
      }
      text.add(stop.members() + doing + (stop.phase() > 0 ? " in phase " + stop.phase() : ""));
    }
    return text.toString();
  }

  /** The names of the classes in an order; none in a shop of one class. */
  public List<String> names(List<Integer> order) {
    List<String> names = new ArrayList<>();
    for (int position = 0; order.size() > 1 && position < order.size(); position++) {
      names.add(shop.classes().get(order.get(position)).name());
    }
    return names;
  }
}
