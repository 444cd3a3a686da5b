package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Simulation.Estimate;

/**
 * Checks a policy's computed figures by independent runs from the start, so that a policy with
 * several closed classes is weighted as its cost is. It tries many short runs first, and fewer,
 * longer ones for as long as the warm-up proves too short.
 */
public final class Simulator {
  /** That all the intervals of a simulation hold together. */
  private static final double CONFIDENCE = 0.99;

  private static final long EVENTS = 6_000_000;
  private static final int FEWEST_RUNS = 32;

  /** Each run lasts eight parts: one to warm up, one to test the warm-up, and six that count. */
  private static final int PARTS = 8;

  /** In standard errors: a drift that is reason to try longer runs, and one beyond doubt. */
  private static final double SUSPECT_DRIFT = 2.5;

  private static final double CERTAIN_DRIFT = 4.5;

  private static final List<Stage> STAGES =
      List.of(
          new Stage(1, 512, SUSPECT_DRIFT),
          new Stage(1, 64, SUSPECT_DRIFT),
          new Stage(3, FEWEST_RUNS, SUSPECT_DRIFT),
          new Stage(12, FEWEST_RUNS, CERTAIN_DRIFT));

  private final SolvedPolicy policy;
  private final List<Quantity> quantities;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final List<Totals> warming = new ArrayList<>();
  private final List<Totals> counted = new ArrayList<>();
  private final Set<List<Integer>> statesAfterWarmUp = new HashSet<>();

  /** So many times the usual events, spread over so many runs. */
  private record Stage(int effort, int runs, double allowedDrift) {}

  private Simulator(
      SolvedPolicy policy, List<Quantity> quantities, long seed, BooleanSupplier stop) {
    this.policy = policy;
    this.quantities = quantities;
    this.stop = stop;
    random = new SplittableRandom(seed);
  }

  /**
   * Has no estimates if it was stopped early, or if its longest runs did not reach the long run.
   */
  public static Simulation run(
      SolvedPolicy policy,
      CostBreakdown costs,
      Measures measures,
      long seed,
      BooleanSupplier stop) {
    return run(policy, costs, measures, seed, stop, EVENTS);
  }

  static Simulation run(
      SolvedPolicy policy,
      CostBreakdown costs,
      Measures measures,
      long seed,
      BooleanSupplier stop,
      long events) {
    Simulator simulator =
        new Simulator(policy, Quantity.of(policy.shop(), costs, measures), seed, stop);
    boolean settled = false;
    for (int stage = 0; stage < STAGES.size() && !settled && !stop.getAsBoolean(); stage++) {
      settled = simulator.settles(STAGES.get(stage), events);
    }
    List<Totals> runs = simulator.counted;
    return new Simulation(
        seed,
        runs.stream().mapToLong(run -> run.events).sum(),
        runs.stream().mapToDouble(run -> run.time).sum(),
        CONFIDENCE,
        settled ? simulator.estimates() : List.of());
  }

  private boolean settles(Stage stage, long events) {
    warming.clear();
    counted.clear();
    statesAfterWarmUp.clear();
    // Runs end by time: ending by events would favour states in which much happens.
    double part =
        new ShopRun(policy, random.split())
                .run(Double.POSITIVE_INFINITY, events * stage.effort / stage.runs, stop)
                .time
            / PARTS;
    while (counted.size() < stage.runs) {
      ShopRun run = new ShopRun(policy, random.split());
      run.run(part, Long.MAX_VALUE, stop);
      Totals test = run.run(part, Long.MAX_VALUE, stop);
      run.atNextDecision(() -> statesAfterWarmUp.add(key(run)));
      Totals rest = run.run((PARTS - 2) * part, Long.MAX_VALUE, stop);
      if (stop.getAsBoolean()) {
        break;
      }
      warming.add(test);
      counted.add(rest);
      // A few runs often show that the rest would be wasted.
      if (counted.size() == FEWEST_RUNS / 2 && (drifts(2 * CERTAIN_DRIFT) || stillPassing())) {
        return false;
      }
    }
    return counted.size() >= FEWEST_RUNS && !drifts(stage.allowedDrift) && !stillPassing();
  }

  private boolean drifts(double allowed) {
    return quantities.stream()
        .limit(2)
        .anyMatch(quantity -> Intervals.drift(quantity, warming, counted) > allowed);
  }

  /**
   * Whether a run began to count in a state that the policy leaves for good. No drift shows that if
   * leaving takes a rare event, such as the first time that a reserve is called.
   */
  private boolean stillPassing() {
    Set<Integer> levels = new HashSet<>();
    statesAfterWarmUp.forEach(state -> levels.add(state.get(0)));
    boolean[] passing = {false};
    policy.forEachState(
        true,
        (state, decision, reached, rate) ->
            passing[0] |=
                rate == 0
                    && levels.contains(state.broken())
                    && statesAfterWarmUp.contains(key(state)));
    return passing[0];
  }

  private List<Integer> key(ShopState state) {
    Shop shop = policy.shop();
    List<Integer> key = new ArrayList<>(List.of(state.broken()));
    for (int server = 0; server < shop.servers().size(); server++) {
      key.add(state.idle(server));
      int phases = shop.servers().get(server).repair().reachablePhases();
      for (int phase = 1; phase <= phases; phase++) {
        key.add(state.inPhase(server, 0, phase));
      }
    }
    return key;
  }

  private List<Estimate> estimates() {
    double risk = (1 - CONFIDENCE) / quantities.size();
    return quantities.stream()
        .map(quantity -> Intervals.estimate(quantity, counted, risk))
        .filter(estimate -> Double.isFinite(estimate.mean()))
        .toList();
  }
}
