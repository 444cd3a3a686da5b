package org.mdp.solver.internal.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.simulation.Team.Job;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;

/** One history of a shop from its start. Each repair and each set-up has its own clock. */
final class ShopRun {
  private static final int EVENTS_BETWEEN_POLLS = 1 << 14;

  private final Scenario scenario;
  private final SplittableRandom random;
  private final RunState state;
  private final MachineClass[] classes;
  private final PriorityQueue<Job> jobs = new PriorityQueue<>();
  private final double[] lastSeen;

  /** Two rates for each class: that of its line, and then that of its shelf. */
  private final double[] failureRates;

  /** Whether each class, and last the line, is down. */
  private final boolean[] down;

  /** The next failure comes when the failure rate, added up over time, has used this up. */
  private double hazardLeft;

  // The clock is put back to 0 whenever no job is under way, so that a repair of seconds is not
  // lost in rounding after a life of years.
  private double now;

  private Totals totals;
  private Consumer<ShopState> beforeDecision = seen -> {};
  private long switches;
  private boolean switchedAtPhaseChange;

  ShopRun(Scenario scenario, SplittableRandom random) {
    this.scenario = scenario;
    this.random = random;
    state = new RunState(scenario.shop);
    classes = scenario.shop.classes().toArray(MachineClass[]::new);
    lastSeen = new double[scenario.observed.size()];
    failureRates = new double[2 * classes.length];
    down = new boolean[classes.length + 1];
    totals = new Totals(scenario.shop);
    hazardLeft = random.nextExponential();
    decide();
    noteOutages();
  }

  /**
   * Runs for a time or a number of events, whichever ends first, or until it is stopped. Without a
   * limit on time it also ends once nothing more can happen.
   */
  Totals run(double duration, long events, BooleanSupplier stop) {
    return run(duration, events, stop, () -> false);
  }

  /** As {@link #run}, until a class or the line is down; numbered as {@link Totals#machines}. */
  Totals runUntilDown(int part, long events, BooleanSupplier stop) {
    return run(Double.POSITIVE_INFINITY, events, stop, () -> down[part]);
  }

  private Totals run(double duration, long events, BooleanSupplier stop, BooleanSupplier done) {
    while (totals.events < events
        && !done.getAsBoolean()
        && (totals.events % EVENTS_BETWEEN_POLLS != 0 || !stop.getAsBoolean())) {
      double failureRate = updateFailureRates();
      double failure = failureRate == 0 ? Double.POSITIVE_INFINITY : hazardLeft / failureRate;
      double phaseEnd = jobs.isEmpty() ? Double.POSITIVE_INFINITY : jobs.element().phaseEnd - now;
      double wait = Math.max(0, Math.min(failure, phaseEnd));
      if (wait >= duration - totals.time) {
        pass(Double.isFinite(duration) ? duration - totals.time : 0, failureRate);
        break;
      }
      pass(wait, failureRate);
      totals.events++;
      if (failure < phaseEnd) {
        fail(failureRate);
      } else {
        endPhase(jobs.element());
      }
      noteOutages();
    }
    Totals ended = totals;
    totals = new Totals(scenario.shop);
    return ended;
  }

  /** Whether a decision at the change of a phase has ever switched a server. */
  boolean switchedAtPhaseChange() {
    return switchedAtPhaseChange;
  }

  /** Shows the state that the next decision sees, once. */
  void atNextDecision(Consumer<ShopState> action) {
    beforeDecision =
        seen -> {
          action.accept(seen);
          beforeDecision = later -> {};
        };
  }

  private double updateFailureRates() {
    double total = 0;
    for (int each = 0; each < classes.length; each++) {
      failureRates[2 * each] =
          scenario.lineCanFail(each, state) ? state.working[each] * classes[each].failureRate() : 0;
      failureRates[2 * each + 1] = state.shelf[each] * classes[each].spareFailureRate();
      total += failureRates[2 * each] + failureRates[2 * each + 1];
    }
    return total;
  }

  private void pass(double time, double failureRate) {
    now = jobs.isEmpty() ? 0 : now + time;
    hazardLeft -= time * failureRate;
    totals.time += time;
    totals.extraCost += time * scenario.extraCost(state);
    boolean full = true;
    for (int each = 0; each < classes.length; each++) {
      addCounts(totals.machines[each], each, time);
      addCounts(totals.line(), each, time);
      totals.machines[each].fullLine += down[each] ? 0 : time;
      totals.machines[each].down += down[each] ? time : 0;
      full &= !down[each];
    }
    totals.line().fullLine += full ? time : 0;
    totals.line().down += down[classes.length] ? time : 0;
    for (Team team : state.teams) {
      totals.servers[team.position].busy += time * team.repairs.size();
      totals.servers[team.position].on += time * team.on();
    }
  }

  private void addCounts(Totals.OfMachines sums, int machineClass, double time) {
    sums.broken += time * state.broken[machineClass];
    sums.waiting += time * state.queue[machineClass];
    sums.working += time * state.working[machineClass];
    sums.missing += time * (classes[machineClass].machines() - state.working[machineClass]);
    sums.spares += time * state.shelf[machineClass];
  }

  private void noteOutages() {
    for (int part = 0; part < down.length; part++) {
      boolean isDown =
          part < classes.length
              ? state.working[part] < classes[part].machines()
              : scenario.isDown(state);
      totals.machines[part].outages += isDown && !down[part] ? 1 : 0;
      down[part] = isDown;
    }
  }

  private void fail(double failureRate) {
    hazardLeft = random.nextExponential();
    int source = 0;
    double left = random.nextDouble() * failureRate;
    for (int each = 0; each < failureRates.length && left >= 0; each++) {
      source = failureRates[each] > 0 ? each : source;
      left -= failureRates[each];
    }
    int machineClass = source / 2;
    boolean inLine = source % 2 == 0;
    boolean hasSpare = state.shelf[machineClass] > 0;
    if (hasSpare) {
      state.shelf[machineClass]--;
    } else {
      state.working[machineClass]--;
    }
    state.broken[machineClass]++;
    state.queue[machineClass]++;
    dispatch(machineClass);
    decide();
    for (Totals.OfMachines sums : List.of(totals.machines[machineClass], totals.line())) {
      sums.failures++;
      sums.failuresLeftWaiting += state.queue[machineClass] > 0 ? 1 : 0;
      sums.lineFailures += inLine ? 1 : 0;
      sums.failuresWithSpare += inLine && hasSpare ? 1 : 0;
    }
  }

  /** Ends the current phase of the job that is due first. */
  private void endPhase(Job job) {
    if (job.timing.goesOnAfter(job.phase, random)) {
      observe();
      jobs.remove();
      enterNextPhase(job);
      if (scenario.decidesAtEveryEvent || observe()) {
        long before = switches;
        decide();
        switchedAtPhaseChange |= switches > before;
      }
      return;
    }
    end(job);
    job.team.idle++;
    if (job.work != Scenario.SETUP) {
      totals.machines[job.work].repairs++;
      totals.line().repairs++;
      totals.servers[job.team.position].repairs++;
      state.broken[job.work]--;
      if (state.working[job.work] < classes[job.work].machines()) {
        state.working[job.work]++;
      } else {
        state.shelf[job.work]++;
      }
    }
    decide();
  }

  /** Reads the observed values, and says whether one has changed since the last call. */
  private boolean observe() {
    boolean changed = false;
    for (int value = 0; value < lastSeen.length; value++) {
      double seen = scenario.observed.get(value).applyAsDouble(state);
      changed |= seen != lastSeen[value];
      lastSeen[value] = seen;
    }
    return changed;
  }

  private void decide() {
    beforeDecision.accept(state);
    Decision decision = scenario.policy.decide(state);
    for (Team team : state.teams) {
      if (team.server.switchOff() != SwitchOff.NEVER) {
        decision.stopped().get(team.position).forEach(stop -> stop(team, stop));
        resize(team, decision.on().get(team.position));
      }
    }
    decision.order().forEach(this::dispatch);
  }

  private void stop(Team team, Decision.Stop stop) {
    for (int member = 0; member < stop.members(); member++, switches++) {
      if (stop.status() == ServerStatus.IDLE) {
        team.idle--;
      } else {
        int work = stop.status() == ServerStatus.BUSY ? stop.machineClass() : Scenario.SETUP;
        abandon(team.any(work, stop.phase()));
      }
    }
  }

  private void resize(Team team, int wanted) {
    int kept = team.server.switchOff().dropsRepairs() ? 0 : team.repairs.size();
    for (; team.on() > Math.max(wanted, kept); switches++) {
      if (team.setups.isEmpty() && team.idle > 0) {
        team.idle--;
      } else {
        List<Job> candidates = team.setups.isEmpty() ? team.repairs : team.setups;
        abandon(candidates.get(random.nextInt(candidates.size())));
      }
    }
    for (; team.on() < wanted; switches++) {
      totals.servers[team.position].activations++;
      if (team.server.setup() == null) {
        team.idle++;
      } else {
        begin(team, Scenario.SETUP);
      }
    }
  }

  private void dispatch(int machineClass) {
    for (int server : scenario.dispatchOrder[machineClass]) {
      Team team = state.teams[server];
      for (; team.idle > 0 && state.queue[machineClass] > 0; team.idle--) {
        state.queue[machineClass]--;
        begin(team, machineClass);
      }
    }
  }

  private void begin(Team team, int work) {
    Job job = new Job(team, work, requireNonNull(scenario.timing(team.position, work)));
    team.jobs(work).add(job);
    enterNextPhase(job);
  }

  private void enterNextPhase(Job job) {
    job.phaseEnd = now + job.timing.length(++job.phase, random);
    jobs.add(job);
  }

  private void abandon(Job job) {
    end(job);
    if (job.work != Scenario.SETUP) {
      state.queue[job.work]++;
      totals.servers[job.team.position].abandoned++;
    }
  }

  private void end(Job job) {
    jobs.remove(job);
    job.team.jobs(job.work).remove(job);
  }
}
