package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mdp.solver.internal.state.ShopState;

/**
 * Samples the long run by independent runs from the start, so that a policy with several closed
 * classes is weighted as its cost is. It tries many short runs first, and fewer, longer ones for as
 * long as the warm-up proves too short.
 */
final class LongRuns {
  private static final int FEWEST_RUNS = 32;

  /** Each run lasts eight parts: one to warm up, one to test the warm-up, and six that count. */
  private static final int PARTS = 8;

  /** A run with this many times the events of the trial run shows that the trial was misleading. */
  private static final int OVERRUN = 100;

  /** A drift of this many standard errors is reason to try longer runs. */
  private static final double SUSPECT_DRIFT = 2.5;

  /** A drift of this many standard errors is beyond doubt. */
  private static final double CERTAIN_DRIFT = 4.5;

  private static final List<Stage> STAGES =
      List.of(
          new Stage(1, 512, SUSPECT_DRIFT),
          new Stage(1, 64, SUSPECT_DRIFT),
          new Stage(3, FEWEST_RUNS, SUSPECT_DRIFT),
          new Stage(12, FEWEST_RUNS, CERTAIN_DRIFT));

  private final Scenario scenario;
  private final List<Quantity> watched;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final List<Totals> warming = new ArrayList<>();
  private final List<Totals> counted = new ArrayList<>();
  private final Set<List<Integer>> statesAfterWarmUp = new HashSet<>();
  private boolean switchedAtPhaseChange;

  /** One attempt, in which {@code effort} times the usual events are spread over so many runs. */
  private record Stage(int effort, int runs, double allowedDrift) {}

  /** The warm-up counts as long enough once the watched quantities no longer drift. */
  LongRuns(
      Scenario scenario, List<Quantity> watched, SplittableRandom random, BooleanSupplier stop) {
    this.scenario = scenario;
    this.watched = watched;
    this.random = random;
    this.stop = stop;
  }

  /**
   * Simulates until the warm-up is long enough. Returns false if it was stopped early, or if even
   * its longest runs did not reach the long run.
   */
  boolean settle(long events) {
    return STAGES.stream().anyMatch(stage -> !stop.getAsBoolean() && settles(stage, events));
  }

  /** What each run of the last attempt gave after its warm-up. */
  List<Totals> counted() {
    return counted;
  }

  boolean switchedAtPhaseChange() {
    return switchedAtPhaseChange;
  }

  private boolean settles(Stage stage, long events) {
    warming.clear();
    counted.clear();
    statesAfterWarmUp.clear();
    long eventsInRun = events * stage.effort / stage.runs;
    // Runs end by time: ending by events would favour states in which much happens.
    double part = timeOf(eventsInRun) / PARTS;
    long most = OVERRUN * eventsInRun;
    while (counted.size() < stage.runs) {
      ShopRun run = new ShopRun(scenario, random.split());
      Totals first = run.run(part, most, stop);
      Totals test = run.run(part, most, stop);
      run.atNextDecision(state -> statesAfterWarmUp.add(key(state)));
      Totals rest = run.run((PARTS - 2) * part, most, stop);
      if (stop.getAsBoolean()) {
        break;
      } else if (first.events + test.events + rest.events >= most) {
        return false;
      }
      warming.add(test);
      counted.add(rest);
      switchedAtPhaseChange |= run.switchedAtPhaseChange();
      // A few runs often show that the rest would be wasted.
      if (counted.size() == FEWEST_RUNS / 2
          && (drifts(2 * CERTAIN_DRIFT) || beganInTransientState())) {
        return false;
      }
    }
    return counted.size() >= FEWEST_RUNS && !drifts(stage.allowedDrift) && !beganInTransientState();
  }

  /**
   * Estimates how long so many events take. For a shop that runs down sooner, it extrapolates from
   * the time until then.
   */
  private double timeOf(long events) {
    ShopRun run = new ShopRun(scenario, random.split());
    Totals trial = run.run(Double.POSITIVE_INFINITY, events, stop);
    return trial.time == 0 ? 1 : trial.time * events / trial.events;
  }

  private boolean drifts(double allowed) {
    return watched.stream()
        .anyMatch(quantity -> Intervals.drift(quantity, warming, counted) > allowed);
  }

  /**
   * Whether a run began to count in a state that the policy leaves for good. No drift shows that if
   * leaving takes a rare event, such as the first time that a reserve is called.
   */
  private boolean beganInTransientState() {
    Set<Integer> levels = new HashSet<>();
    statesAfterWarmUp.forEach(state -> levels.add(state.get(0)));
    boolean[] transientState = {false};
    scenario.policy.forEachState(
        true,
        (state, decision, reached, rate) ->
            transientState[0] |=
                rate == 0
                    && levels.contains(state.broken())
                    && statesAfterWarmUp.contains(key(state)));
    return transientState[0];
  }

  private List<Integer> key(ShopState state) {
    List<Integer> key = new ArrayList<>(List.of(state.broken()));
    int classes = scenario.shop.classes().size();
    for (int machineClass = 0; machineClass < classes; machineClass++) {
      key.add(state.broken(machineClass));
    }
    for (int server = 0; server < scenario.shop.servers().size(); server++) {
      key.add(state.idle(server));
      key.add(state.off(server));
      for (int work = Scenario.SETUP; work < classes; work++) {
        Timing timing = scenario.timing(server, work);
        for (int phase = 1; timing != null && phase <= timing.phases(); phase++) {
          key.add(
              work == Scenario.SETUP
                  ? state.inSetupPhase(server, phase)
                  : state.inPhase(server, work, phase));
        }
      }
    }
    return key;
  }
}
