package org.mdp.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * A shop of single servers written out as plainly as possible, to check the solver against. It
 * shares neither numbering, nor transitions, nor linear algebra with it. An action is a bit for
 * each server.
 */
final class PlainShop {
  private static final int OFF = -1;
  private static final int IDLE = 0;

  /** Each server is off, idle or in a phase from 1. */
  record State(int broken, List<Integer> servers, boolean decides) implements ShopState {
    @Override
    public int off(int server) {
      return servers.get(server) == OFF ? 1 : 0;
    }

    @Override
    public int idle(int server) {
      return servers.get(server) == IDLE ? 1 : 0;
    }

    @Override
    public int busy(int server) {
      return servers.get(server) > IDLE ? 1 : 0;
    }

    @Override
    public int broken(int machineClass) {
      return broken();
    }

    @Override
    public int waiting(int machineClass) {
      return broken() - IntStream.range(0, servers.size()).map(this::busy).sum();
    }

    @Override
    public int starting(int server) {
      return 0;
    }

    @Override
    public int busyWith(int server, int machineClass) {
      return busy(server);
    }

    @Override
    public int inSetupPhase(int server, int phase) {
      return 0;
    }

    @Override
    public int inPhase(int server, int machineClass, int phase) {
      return servers.get(server) == phase ? 1 : 0;
    }

    @Override
    public int phase(int server) {
      return Math.max(0, servers.get(server));
    }
  }

  /** The activation cost is spread over the stay. */
  private record Stay(double costRate, Map<State, Double> moves) {}

  private final Shop shop;
  private final Observation observation;
  private final int actions;
  private final State start;
  private final Map<State, Object> classes = new HashMap<>();
  private final Map<List<Object>, Stay> stays = new HashMap<>();
  private final Set<Object> classesAtTop = new HashSet<>();
  private final Set<State> states = new HashSet<>();

  /** The observation is null for full information. */
  PlainShop(Shop shop, Observation observation) {
    this.shop = shop;
    this.observation = observation;
    actions = 1 << shop.servers().size();
    start = new State(0, Collections.nCopies(shop.servers().size(), OFF), true);
    Deque<State> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      State state = open.pop();
      boolean top = state.broken == shop.population();
      if (states.add(state)) {
        if (top) {
          classesAtTop.add(classOf(state));
        }
        for (int action = top ? 1 : 0; action < actions; action++) {
          open.addAll(stay(state, action).moves.keySet());
        }
      }
    }
  }

  int states() {
    return states.size();
  }

  /** The least cost of all admissible policies, tried one by one. */
  double bruteForce() {
    return cheapest(new HashMap<>());
  }

  /** Gives actions only to the classes that those given so far lead to. */
  private double cheapest(Map<Object, Integer> rule) {
    List<State> reached = reach(state -> rule.getOrDefault(classOf(state), -1));
    for (State state : reached) {
      Object observed = classOf(state);
      if (state.decides && !rule.containsKey(observed)) {
        double least = Double.POSITIVE_INFINITY;
        for (int action = classesAtTop.contains(observed) ? 1 : 0; action < actions; action++) {
          rule.put(observed, action);
          least = Math.min(least, cheapest(rule));
        }
        rule.remove(observed);
        return least;
      }
    }
    return cost(state -> rule.get(classOf(state)));
  }

  private List<State> reach(ToIntFunction<State> policy) {
    List<State> reached = new ArrayList<>(List.of(start));
    Set<State> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      State state = reached.get(i);
      int action = state.decides ? policy.applyAsInt(state) : 0;
      if (action >= 0) {
        stay(state, action).moves.keySet().stream().filter(seen::add).forEach(reached::add);
      }
    }
    return reached;
  }

  /** The average cost from the start: the discounted cost at a rate too small to matter. */
  double cost(ToIntFunction<State> policy) {
    List<State> reached = reach(policy);
    int size = reached.size();
    double[][] rate = new double[size][size];
    double[] cost = new double[size];
    double[] time = new double[size];
    for (int i = 0; i < size; i++) {
      State state = reached.get(i);
      Stay stay = stay(state, state.decides ? policy.applyAsInt(state) : 0);
      cost[i] = stay.costRate;
      time[i] = 1;
      for (Map.Entry<State, Double> move : stay.moves.entrySet()) {
        rate[i][reached.indexOf(move.getKey())] += move.getValue();
      }
    }
    for (int last = size - 1; last > 0; last--) {
      double exit = 1e-60 * time[last] + Arrays.stream(rate[last], 0, last).sum();
      for (int i = 0; i < last; i++) {
        double share = rate[i][last] / exit;
        for (int j = 0; j < last && share > 0; j++) {
          rate[i][j] += share * rate[last][j];
        }
        cost[i] += share * cost[last];
        time[i] += share * time[last];
      }
    }
    return cost[0] / time[0];
  }

  private Object classOf(State state) {
    return classes.computeIfAbsent(
        state,
        key ->
            observation == null
                ? List.of(key.broken, key.servers)
                : StateFunctions.all(shop, observation.values()).stream()
                    .map(value -> value.applyAsDouble(key))
                    .toList());
  }

  private Stay stay(State state, int action) {
    return stays.computeIfAbsent(List.of(state, action), key -> work(state, action));
  }

  private Stay work(State state, int action) {
    int broken = state.broken;
    List<Integer> now = new ArrayList<>(state.servers);
    double activation = 0;
    for (int i = 0; i < now.size() && state.decides; i++) {
      boolean on = ((action >> i) & 1) == 1;
      activation += on && now.get(i) == OFF ? shop.servers().get(i).costs().activation() : 0;
      now.set(i, on ? Math.max(IDLE, now.get(i)) : OFF);
    }
    now = dispatched(broken, now);
    int missing = Math.max(0, broken - shop.spares());
    double cost =
        shop.costs().lostProduction() * missing
            + shop.costs().waiting() * broken
            + shop.costs().fixed();
    Map<State, Double> moves = new LinkedHashMap<>();
    moves.put(
        new State(broken + 1, dispatched(broken + 1, now), true),
        (shop.machines() - missing) * shop.failureRate());
    for (int i = 0; i < now.size(); i++) {
      Server server = shop.servers().get(i);
      int phase = now.get(i);
      cost +=
          (phase > IDLE ? server.costs().repairing() : 0)
              + (phase > OFF ? server.costs().active() : 0);
      if (phase > IDLE) {
        double rate = server.repair().rates().get(phase - 1);
        double goOn =
            phase < server.repair().phases() ? server.repair().continuation().get(phase - 1) : 0;
        List<Integer> advanced = with(now, i, phase + 1);
        boolean decides =
            observation == null
                || observation.everyEvent()
                || !classOf(new State(broken, advanced, true))
                    .equals(classOf(new State(broken, now, true)));
        moves.put(new State(broken, advanced, decides), rate * goOn);
        moves.put(new State(broken - 1, with(now, i, IDLE), true), rate * (1 - goOn));
      }
    }
    moves.values().removeIf(rate -> rate == 0);
    return new Stay(
        cost + activation * moves.values().stream().mapToDouble(rate -> rate).sum(), moves);
  }

  private List<Integer> dispatched(int broken, List<Integer> servers) {
    List<Integer> result = servers;
    Comparator<Integer> quickest = Comparator.comparing(i -> shop.servers().get(i).repair().mean());
    for (int i : IntStream.range(0, servers.size()).boxed().sorted(quickest).toList()) {
      if (result.get(i) == IDLE && result.stream().filter(each -> each > IDLE).count() < broken) {
        result = with(result, i, 1);
      }
    }
    return result;
  }

  private static List<Integer> with(List<Integer> servers, int server, int value) {
    List<Integer> changed = new ArrayList<>(servers);
    changed.set(server, value);
    return changed;
  }
}
