package org.mdp.solver.internal.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mdp.solver.input.Observation;
import org.mdp.solver.internal.simulation.Team.BrokenMachine;
import org.mdp.solver.internal.simulation.Team.Repair;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.state.StateFunctions;

/** One history of a shop from its start. Each working machine and each repair has its own clock. */
final class ShopRun implements ShopState {
  private static final int EVENTS_BETWEEN_POLLS = 1 << 14;

  private final SolvedPolicy policy;
  private final SplittableRandom random;
  private final int machines;
  private final double failureRate;
  private final boolean decidesAtEveryEvent;
  private final List<ToDoubleFunction<ShopState>> observed;
  private final double[] lastSeen;
  private final Team[] teams;
  private final Team[] dispatchOrder;

  /** When each machine in the line will fail. */
  private final PriorityQueue<Double> failures = new PriorityQueue<>();

  private final PriorityQueue<Repair> repairs = new PriorityQueue<>();
  private final Deque<BrokenMachine> waiting = new ArrayDeque<>();
  private int shelf;

  // The time is origin + now, and repairs are timed from the origin. It moves up whenever none is
  // under way, so that a repair of seconds is not lost in rounding after a life of years.
  private double origin;
  private double now;

  private Totals totals;
  private Runnable beforeDecision = () -> {};

  ShopRun(SolvedPolicy policy, SplittableRandom random) {
    this.policy = policy;
    this.random = random;
    machines = policy.shop().machines();
    failureRate = policy.shop().failureRate();
    Observation observation = policy.observation();
    decidesAtEveryEvent = observation == null || observation.everyEvent();
    observed =
        observation == null ? List.of() : StateFunctions.all(policy.shop(), observation.values());
    lastSeen = new double[observed.size()];
    teams = new Team[policy.shop().servers().size()];
    for (int server = 0; server < teams.length; server++) {
      teams[server] = new Team(policy.shop().servers().get(server), server);
    }
    dispatchOrder =
        policy.shop().dispatchOrder().stream().map(server -> teams[server]).toArray(Team[]::new);
    totals = new Totals(teams.length);
    shelf = machines + policy.shop().spares();
    refillLine();
    decide();
  }

  /** Runs for a time or a number of events, whichever ends first, or until it is stopped. */
  Totals run(double duration, long events, BooleanSupplier stop) {
    totals = new Totals(teams.length);
    while (totals.events < events
        && (totals.events % EVENTS_BETWEEN_POLLS != 0 || !stop.getAsBoolean())) {
      double failure = failures.isEmpty() ? Double.POSITIVE_INFINITY : failures.element() - origin;
      double phaseEnd = repairs.isEmpty() ? Double.POSITIVE_INFINITY : repairs.element().phaseEnd;
      double wait = Math.max(0, Math.min(failure, phaseEnd) - now);
      if (wait >= duration - totals.time) {
        pass(duration - totals.time);
        break;
      }
      pass(wait);
      totals.events++;
      if (failure < phaseEnd) {
        fail();
      } else {
        endPhase(repairs.element());
      }
    }
    return totals;
  }

  /** Calls an action once, while this is the state that the next decision sees. */
  void atNextDecision(Runnable action) {
    beforeDecision =
        () -> {
          action.run();
          beforeDecision = () -> {};
        };
  }

  private void pass(double time) {
    now += time;
    totals.time += time;
    totals.broken += time * broken();
    totals.waiting += time * waiting.size();
    totals.missing += time * (machines - failures.size());
    totals.spares += time * shelf;
    totals.fullLine += failures.size() == machines ? time : 0;
    for (Team team : teams) {
      totals.busy[team.position] += time * team.repairs.size();
      totals.on[team.position] += time * team.on();
    }
  }

  private void fail() {
    double time = failures.remove();
    if (repairs.isEmpty()) {
      origin = time;
      now = 0;
    }
    waiting.addLast(new BrokenMachine(origin, now));
    refillLine();
    dispatch();
    decide();
  }

  /** For the first of the repairs. */
  private void endPhase(Repair repair) {
    Team team = repair.team;
    if (team.goesOn(repair, random)) {
      if (!decidesAtEveryEvent) {
        look();
      }
      repairs.remove();
      team.enterNextPhase(repair, now, random);
      repairs.add(repair);
      if (decidesAtEveryEvent || look()) {
        decide();
      }
      return;
    }
    repairs.remove();
    team.repairs.remove(repair);
    team.idle++;
    totals.repairs++;
    totals.repairsBy[team.position]++;
    totals.timeToReturn += (origin - repair.machine.origin()) + (now - repair.machine.offset());
    shelf++;
    refillLine();
    decide();
  }

  /** Whether an observed value has changed since the last look. */
  private boolean look() {
    boolean changed = false;
    for (int value = 0; value < lastSeen.length; value++) {
      double seen = observed.get(value).applyAsDouble(this);
      changed |= seen != lastSeen[value];
      lastSeen[value] = seen;
    }
    return changed;
  }

  private void refillLine() {
    for (; shelf > 0 && failures.size() < machines; shelf--) {
      failures.add(origin + (now + random.nextExponential() / failureRate));
    }
  }

  private void decide() {
    beforeDecision.run();
    Decision decision = policy.decide(this);
    for (Team team : teams) {
      List<Integer> stopped =
          decision.stopped().get(team.position).stream().map(Decision.Stop::members).toList();
      for (int phase = 1; phase <= stopped.size(); phase++) {
        for (int member = 0; member < stopped.get(phase - 1); member++) {
          abandon(team.anyInPhase(phase));
        }
      }
      int on = decision.on().get(team.position);
      while (team.repairs.size() > on) {
        abandon(team.repairs.get(random.nextInt(team.repairs.size())));
        team.idle = 0;
      }
      totals.activations[team.position] += Math.max(0, on - team.on());
      team.idle = on - team.repairs.size();
    }
    dispatch();
  }

  private void abandon(Repair repair) {
    repair.team.repairs.remove(repair);
    repairs.remove(repair);
    waiting.addFirst(repair.machine);
  }

  private void dispatch() {
    for (Team team : dispatchOrder) {
      for (; team.idle > 0 && !waiting.isEmpty(); team.idle--) {
        Repair repair = new Repair(team, waiting.removeFirst());
        team.enterNextPhase(repair, now, random);
        team.repairs.add(repair);
        repairs.add(repair);
      }
    }
  }

  @Override
  public int broken() {
    return waiting.size() + repairs.size();
  }

  @Override
  public int off(int server) {
    return teams[server].size - teams[server].on();
  }

  @Override
  public int idle(int server) {
    return teams[server].idle;
  }

  @Override
  public int busy(int server) {
    return teams[server].repairs.size();
  }

  @Override
  public int broken(int machineClass) {
    return broken();
  }

  @Override
  public int waiting(int machineClass) {
    return broken() - IntStream.range(0, teams.length).map(this::busy).sum();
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
    return teams[server].inPhase(phase);
  }

  @Override
  public int phase(int server) {
    return busy(server) == 0 ? 0 : teams[server].repairs.get(0).phase;
  }
}
