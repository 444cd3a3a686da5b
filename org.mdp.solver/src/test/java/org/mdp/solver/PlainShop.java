package org.mdp.solver;

import static org.mdp.solver.input.ServerStatus.BUSY;
import static org.mdp.solver.input.ServerStatus.IDLE;
import static org.mdp.solver.input.ServerStatus.OFF;
import static org.mdp.solver.input.ServerStatus.STARTING;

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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * A shop written out as plainly as possible, to check the solver against. It shares neither
 * numbering, nor transitions, nor linear algebra with it.
 */
final class PlainShop {
  /** The class is -1 unless the member is busy, and the phase 0 unless it is busy or starting. */
  record Member(int server, ServerStatus status, int machineClass, int phase) {
    Member becomes(ServerStatus next, int nextClass, int nextPhase) {
      return new Member(server, next, nextClass, nextPhase);
    }
  }

  record State(List<Integer> counts, List<Member> members, boolean decides) implements ShopState {
    State {
      members =
          members.stream()
              .sorted(
                  Comparator.comparing(Member::server)
                      .thenComparing(Member::status)
                      .thenComparing(Member::machineClass)
                      .thenComparing(Member::phase))
              .toList();
    }

    private int count(int server, Predicate<Member> test) {
      return (int)
          members.stream().filter(each -> each.server == server && test.test(each)).count();
    }

    @Override
    public int broken() {
      return counts.stream().mapToInt(count -> count).sum();
    }

    @Override
    public int broken(int machineClass) {
      return counts.get(machineClass);
    }

    @Override
    public int waiting(int machineClass) {
      return broken(machineClass)
          - (int) members.stream().filter(each -> each.machineClass == machineClass).count();
    }

    @Override
    public int off(int server) {
      return count(server, each -> each.status == OFF);
    }

    @Override
    public int starting(int server) {
      return count(server, each -> each.status == STARTING);
    }

    @Override
    public int idle(int server) {
      return count(server, each -> each.status == IDLE);
    }

    @Override
    public int busy(int server) {
      return count(server, each -> each.status == BUSY);
    }

    @Override
    public int busyWith(int server, int machineClass) {
      return count(server, each -> each.machineClass == machineClass);
    }

    @Override
    public int inPhase(int server, int machineClass, int phase) {
      return count(server, each -> each.machineClass == machineClass && each.phase == phase);
    }

    @Override
    public int inSetupPhase(int server, int phase) {
      return inPhase(server, -1, phase);
    }

    @Override
    public int phase(int server) {
      return members.stream().filter(each -> each.server == server).findFirst().orElseThrow().phase;
    }

    State with(int position, Member member) {
      List<Member> changed = new ArrayList<>(members);
      changed.set(position, member);
      return new State(counts, changed, true);
    }

    State withMoreBroken(int machineClass, int more) {
      List<Integer> changed = new ArrayList<>(counts);
      changed.set(machineClass, counts.get(machineClass) + more);
      return new State(changed, members, true);
    }
  }

  /** Time passes in a state after its decision. */
  private record Stay(double costRate, Map<State, Double> moves) {}

  /** The chance of each state after dispatch. */
  private record Effect(double activationCost, Map<State, Double> settled) {}

  private final Shop shop;
  private final Observation observation;
  private final List<Decision> decisions = new ArrayList<>();
  private final State start;
  private final Map<State, Object> cells = new HashMap<>();
  private final Map<State, Stay> stays = new HashMap<>();
  private final Map<List<Object>, Effect> effects = new HashMap<>();
  private final Map<Object, Set<State>> statesOfCell = new LinkedHashMap<>();
  private final Map<Object, List<Decision>> choices = new HashMap<>();

  /** The observation is null for full information. */
  PlainShop(Shop shop, Observation observation) {
    this.shop = shop;
    this.observation = observation;
    List<Member> members = new ArrayList<>();
    List<List<Integer>> counts = List.of(List.of());
    for (Server server : shop.servers()) {
      ServerStatus first = server.switchOff() == SwitchOff.NEVER ? IDLE : OFF;
      members.addAll(
          Collections.nCopies(
              server.count(), new Member(shop.indexOf(server.name()), first, -1, 0)));
      counts = extended(counts, server.count() + 1);
    }
    int classes = shop.classes().size();
    List<List<Integer>> orders = List.of(List.of());
    for (int length = 0; length < classes; length++) {
      orders =
          extended(orders, classes).stream()
              .filter(order -> Set.copyOf(order).size() == order.size())
              .toList();
    }
    for (List<Integer> on : counts) {
      orders.forEach(order -> decisions.add(Decision.of(on, order)));
    }
    start = new State(Collections.nCopies(classes, 0), members, true);
    Deque<State> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      State state = open.pop();
      if (statesOfCell.computeIfAbsent(cellOf(state), cell -> new HashSet<>()).add(state)) {
        decisions.forEach(decision -> open.addAll(next(state, decision)));
      }
    }
  }

  private static List<List<Integer>> extended(List<List<Integer>> lists, int values) {
    return lists.stream()
        .flatMap(
            list ->
                IntStream.range(0, values)
                    .mapToObj(value -> Stream.concat(list.stream(), Stream.of(value)).toList()))
        .toList();
  }

  int states() {
    return statesOfCell.values().stream().mapToInt(Set::size).sum();
  }

  /** How many admissible policies differ in some state, reached or not. */
  double policies() {
    return statesOfCell.keySet().stream()
        .mapToDouble(cell -> choices(cell).size())
        .reduce(1, (a, b) -> a * b);
  }

  /** The least cost of all admissible policies, tried one by one. */
  double bruteForce() {
    return cheapest(new HashMap<>());
  }

  /** Gives decisions only to the cells that those given so far lead to. */
  private double cheapest(Map<Object, Decision> rule) {
    for (State state : reach(each -> rule.get(cellOf(each)))) {
      Object cell = cellOf(state);
      if (state.decides && !rule.containsKey(cell)) {
        double least = Double.POSITIVE_INFINITY;
        for (Decision decision : choices(cell)) {
          rule.put(cell, decision);
          least = Math.min(least, cheapest(rule));
        }
        rule.remove(cell);
        return least;
      }
    }
    return cost(state -> rule.get(cellOf(state)));
  }

  /** The decisions that are allowed in all of a cell's states, one for each effect. */
  private List<Decision> choices(Object cell) {
    return choices.computeIfAbsent(
        cell,
        key -> {
          Set<State> states = statesOfCell.get(cell);
          Set<List<Effect>> seen = new HashSet<>();
          return decisions.stream()
              .filter(
                  decision ->
                      states.stream()
                          .allMatch(
                              state ->
                                  isAllowed(
                                      new State(state.counts, state.members, true), decision)))
              .filter(
                  decision ->
                      seen.add(states.stream().map(state -> effect(state, decision)).toList()))
              .toList();
        });
  }

  private boolean isAllowed(State state, Decision decision) {
    boolean repairable =
        IntStream.range(0, state.counts.size())
            .anyMatch(each -> state.broken(each) > 0 && shop.canRepair(shop.classes().get(each)));
    return !repairable || !next(state, decision).isEmpty();
  }

  private List<State> next(State state, Decision decision) {
    return effect(state, decision).settled.keySet().stream()
        .flatMap(settled -> stay(settled).moves.keySet().stream())
        .toList();
  }

  private List<State> reach(Function<State, Decision> policy) {
    List<State> reached = new ArrayList<>(List.of(start));
    Set<State> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      Decision decision = reached.get(i).decides ? policy.apply(reached.get(i)) : decisions.get(0);
      if (decision != null) {
        next(reached.get(i), decision).stream().filter(seen::add).forEach(reached::add);
      }
    }
    return reached;
  }

  /** The average cost from the start: the discounted cost at a rate too small to matter. */
  double cost(Function<State, Decision> policy) {
    Function<State, Effect> follow =
        state -> effect(state, state.decides ? policy.apply(state) : decisions.get(0));
    Map<State, Integer> number = new LinkedHashMap<>();
    reach(policy)
        .forEach(
            state ->
                follow
                    .apply(state)
                    .settled
                    .keySet()
                    .forEach(each -> number.putIfAbsent(each, number.size())));
    double[][] rate = new double[number.size()][number.size()];
    double[] cost = new double[number.size()];
    double[] time = new double[number.size()];
    number.forEach(
        (state, i) -> {
          time[i] = 1;
          cost[i] = stay(state).costRate;
          stay(state)
              .moves
              .forEach(
                  (next, moveRate) -> {
                    Effect effect = follow.apply(next);
                    cost[i] += moveRate * effect.activationCost;
                    effect.settled.forEach(
                        (to, chance) -> rate[i][number.get(to)] += moveRate * chance);
                  });
        });
    for (int last = number.size() - 1; last > 0; last--) {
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

  private Object cellOf(State state) {
    return cells.computeIfAbsent(
        state,
        key ->
            observation == null
                ? List.of(key.counts, key.members)
                : observation.values().stream().map(value -> value(value, key)).toList());
  }

  private double value(Expression expression, State state) {
    return expression == null ? 1 : StateFunctions.of(shop, expression).applyAsDouble(state);
  }

  private Effect effect(State state, Decision decision) {
    return effects.computeIfAbsent(
        List.of(state, decision),
        key ->
            state.decides
                ? decide(state, decision)
                : new Effect(0, Map.of(new State(state.counts, state.members, true), 1.0)));
  }

  private Effect decide(State state, Decision decision) {
    double activation = 0;
    for (int server = 0; server < shop.servers().size(); server++) {
      Server own = shop.servers().get(server);
      activation +=
          Math.max(0, decision.on().get(server) - own.count() + state.off(server))
              * own.costs().activation();
    }
    Map<State, Double> settled = new HashMap<>();
    switchMembers(state, decision, 1, settled);
    return new Effect(activation, settled);
  }

  /** Switches one member, and goes on from each way to do so; dispatches once none is left. */
  private void switchMembers(
      State state, Decision decision, double chance, Map<State, Double> settled) {
    for (int server = 0; server < shop.servers().size(); server++) {
      Server own = shop.servers().get(server);
      int surplus = own.count() - state.off(server) - decision.on().get(server);
      List<ServerStatus> candidates =
          surplus < 0
              ? List.of(OFF)
              : surplus == 0 || own.switchOff() == SwitchOff.NEVER
                  ? List.of()
                  : own.switchOff() == SwitchOff.AFTER_REPAIR
                      ? List.of(STARTING, IDLE)
                      : List.of(STARTING, IDLE, BUSY);
      for (ServerStatus status : candidates) {
        List<Integer> positions = positions(state, server, status);
        for (int position : positions) {
          Member member = state.members.get(position);
          Member on =
              own.setup() == null ? member.becomes(IDLE, -1, 0) : member.becomes(STARTING, -1, 1);
          switchMembers(
              state.with(position, status == OFF ? on : member.becomes(OFF, -1, 0)),
              decision,
              chance / positions.size(),
              settled);
        }
        if (!positions.isEmpty()) {
          return;
        }
      }
    }
    State dispatched = state;
    for (int machineClass : decision.order()) {
      dispatched = dispatched(dispatched, machineClass);
    }
    settled.merge(dispatched, chance, Double::sum);
  }

  private static List<Integer> positions(State state, int server, ServerStatus status) {
    return IntStream.range(0, state.members.size())
        .filter(i -> state.members.get(i).server == server && state.members.get(i).status == status)
        .boxed()
        .toList();
  }

  private State dispatched(State state, int machineClass) {
    return IntStream.range(0, shop.servers().size())
        .filter(
            server ->
                state.waiting(machineClass) > 0
                    && state.idle(server) > 0
                    && repair(server, machineClass) != null)
        .boxed()
        .min(Comparator.comparing(server -> repair(server, machineClass).mean()))
        .map(
            server ->
                dispatched(
                    state.with(
                        positions(state, server, IDLE).get(0),
                        new Member(server, BUSY, machineClass, 1)),
                    machineClass))
        .orElse(state);
  }

  private Coxian repair(int server, int machineClass) {
    Repair repair = shop.servers().get(server).repairOf(shop.classes().get(machineClass));
    return repair == null ? null : repair.time().coxian();
  }

  private Stay stay(State settled) {
    return stays.computeIfAbsent(settled, this::work);
  }

  private Stay work(State state) {
    double cost = shop.costs().fixed();
    for (Extra extra : shop.costs().extras()) {
      cost += value(extra.condition(), state) * value(extra.amount(), state);
    }
    Map<State, Double> moves = new LinkedHashMap<>();
    for (int each = 0; each < state.counts.size(); each++) {
      MachineClass machines = shop.classes().get(each);
      int missing = Math.max(0, state.broken(each) - machines.spares());
      int shelf = Math.max(0, machines.spares() - state.broken(each));
      cost +=
          shop.lostProduction(machines) * missing + shop.waitingCost(machines) * state.broken(each);
      moves.put(
          dispatched(state.withMoreBroken(each, 1), each),
          value(machines.failsWhen(), state)
                  * (machines.machines() - missing)
                  * machines.failureRate()
              + shelf * machines.spareFailureRate());
    }
    for (int i = 0; i < state.members.size(); i++) {
      Member member = state.members.get(i);
      Server server = shop.servers().get(member.server);
      cost +=
          (member.status == BUSY ? server.costs().repairing() : 0)
              + (member.status != OFF ? server.costs().active() : 0);
      if (member.phase > 0) {
        Coxian time =
            member.status == BUSY
                ? repair(member.server, member.machineClass)
                : server.setup().coxian();
        double rate = time.rates().get(member.phase - 1);
        double goOn = member.phase < time.phases() ? time.continuation().get(member.phase - 1) : 0;
        State advanced =
            state.with(i, member.becomes(member.status, member.machineClass, member.phase + 1));
        boolean decides =
            observation == null
                || observation.everyEvent()
                || !cellOf(advanced).equals(cellOf(state));
        moves.merge(
            new State(advanced.counts, advanced.members, decides), rate * goOn, Double::sum);
        State ended = state.with(i, member.becomes(IDLE, -1, 0));
        moves.merge(
            member.status == BUSY ? ended.withMoreBroken(member.machineClass, -1) : ended,
            rate * (1 - goOn),
            Double::sum);
      }
    }
    moves.values().removeIf(rate -> rate == 0);
    return new Stay(cost, moves);
  }
}
