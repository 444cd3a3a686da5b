package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Simulation.Estimate;
import org.mdp.solver.result.Warning;

/** Checks a policy's computed figures by simulation, and what its stand-in times do to them. */
public final class Simulator {
  /** The chance that all intervals of a simulation hold together, by Bonferroni's inequality. */
  private static final double CONFIDENCE = 0.99;

  /**
   * The cost gets this share of the risk of a miss, so that more measures do not widen the interval
   * that matters most.
   */
  private static final double COST_SHARE = 0.2;

  private static final long EVENTS = 6_000_000;

  /** The figures that are also estimated with the true times. */
  private static final Set<String> HEADLINES =
      Set.of(
          "cost",
          "meanBroken",
          "availability",
          "downShare",
          "meanWait",
          "meanTimeToDown",
          "horizon.reliability",
          "horizon.downtime",
          "horizon.cost");

  private final SolvedPolicy policy;
  private final CostBreakdown costs;
  private final Measures measures;
  private final @Nullable HorizonMeasures horizon;
  private final List<FittedTime> fits;

  /** Runs, and the quantities that they measure. */
  private record Sample(List<Totals> runs, List<Quantity> quantities) {}

  /** What one scenario gave. The estimates lack the long run unless it was reached. */
  private record Outcome(LongRuns longRuns, List<Estimate> estimates, List<Warning> notes) {}

  /**
   * Prepares to check the computed figures of a policy, whose shop may have times that were fitted
   * to logs.
   */
  public Simulator(
      SolvedPolicy policy,
      CostBreakdown costs,
      Measures measures,
      @Nullable HorizonMeasures horizon,
      List<FittedTime> fits) {
    this.policy = policy;
    this.costs = costs;
    this.measures = measures;
    this.horizon = horizon;
    this.fits = fits;
  }

  /** Runs the simulation. The result has no estimates if it was stopped early. */
  public Simulation run(long seed, BooleanSupplier stop) {
    return run(seed, stop, EVENTS);
  }

  Simulation run(long seed, BooleanSupplier stop, long events) {
    SplittableRandom random = new SplittableRandom(seed);
    Outcome solved = simulate(new Scenario(policy, Map.of()), false, random, stop, events);
    List<Warning> notes = new ArrayList<>(solved.notes);
    Simulation.TrueTimes withTrueTimes = null;
    Map<String, Timing> trueTimes = TrueTimes.of(policy.shop(), fits, random.split());
    if (!trueTimes.isEmpty() && !solved.estimates.isEmpty()) {
      Scenario scenario = new Scenario(policy, trueTimes);
      if (solved.longRuns.switchedAtPhaseChange() || TrueTimes.policyReadsPhases(scenario)) {
        notes.add(
            new Warning(
                "policyNeedsPhases",
                "The true times were not simulated: this policy acts on phases, which they do not"
                    + " have. A policy that observes only counts and statuses can be run on them."));
      } else {
        withTrueTimes =
            new Simulation.TrueTimes(
                List.copyOf(trueTimes.keySet()),
                simulate(scenario, true, random, stop, events).estimates);
      }
    }
    List<Totals> runs = solved.longRuns.counted();
    return new Simulation(
        seed,
        runs.stream().mapToLong(run -> run.events).sum(),
        runs.stream().mapToDouble(run -> run.time).sum(),
        CONFIDENCE,
        solved.estimates,
        withTrueTimes,
        notes);
  }

  private Outcome simulate(
      Scenario scenario,
      boolean headlinesOnly,
      SplittableRandom random,
      BooleanSupplier stop,
      long events) {
    Quantities quantities = new Quantities(scenario, measures);
    List<Quantity> longRun = quantities.longRun(costs.total());
    LongRuns longRuns = new LongRuns(scenario, longRun.subList(0, 2), random, stop);
    List<Sample> samples = new ArrayList<>();
    List<Warning> notes = new ArrayList<>();
    if (longRuns.settle(events)) {
      samples.add(new Sample(longRuns.counted(), longRun));
    } else if (horizon == null) {
      return new Outcome(longRuns, List.of(), notes);
    } else {
      notes.add(new Warning("longRunNotSimulated", "The simulation did not reach the long run."));
    }
    int line = scenario.shop.classes().size();
    int parts = 1 + (headlinesOnly ? 0 : quantities.namedClasses());
    for (int i = 0; i < parts; i++) {
      int part = i == 0 ? line : i - 1;
      for (Quantity mean : quantities.untilDown(part)) {
        List<Totals> runs =
            Double.isInfinite(mean.computed())
                ? List.of()
                : Replications.of(
                    most -> new ShopRun(scenario, random.split()).runUntilDown(part, most, stop),
                    events / 3 / parts);
        samples.add(new Sample(runs, List.of(mean)));
        if (runs.isEmpty()) {
          String whose = part == line ? "the line" : scenario.shop.classes().get(part).name();
          notes.add(
              new Warning(
                  "timeToDownNotSimulated",
                  "The time until first down was not simulated for "
                      + whose
                      + ": it is too long."));
        }
      }
    }
    if (horizon != null) {
      double time = horizon.time();
      List<Totals> runs =
          Replications.of(
              most -> new ShopRun(scenario, random.split()).run(time, most, stop), events);
      samples.add(new Sample(runs, quantities.upTo(horizon)));
      if (runs.isEmpty()) {
        notes.add(
            new Warning(
                "horizonNotSimulated",
                "The horizon was not simulated: too much happens in it to repeat it often."));
      }
    }
    return stop.getAsBoolean()
        ? new Outcome(longRuns, List.of(), List.of())
        : new Outcome(longRuns, estimates(samples, headlinesOnly), notes);
  }

  private static List<Estimate> estimates(List<Sample> samples, boolean headlinesOnly) {
    record Measured(Quantity quantity, List<Totals> runs) {}
    List<Measured> all =
        samples.stream()
            .filter(sample -> !sample.runs.isEmpty())
            .flatMap(
                sample -> sample.quantities.stream().map(each -> new Measured(each, sample.runs)))
            .filter(each -> !headlinesOnly || HEADLINES.contains(each.quantity.name()))
            .toList();
    double ofCost = (1 - CONFIDENCE) * COST_SHARE;
    double ofOther = (1 - CONFIDENCE - ofCost) / all.size();
    return all.stream()
        .map(
            each ->
                Intervals.estimate(
                    each.quantity,
                    each.runs,
                    each.quantity.name().equals("cost") ? ofCost : ofOther))
        .filter(estimate -> Double.isFinite(estimate.mean()))
        .toList();
  }
}
