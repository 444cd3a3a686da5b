package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Independent runs from the start, for the figures that count from there. */
final class Replications {
  private static final int FEWEST = 100;
  private static final int MOST = 20_000;
  private static final int TRIALS = 10;

  /** Setting a run up takes about as long as so many events. */
  private static final int START_EVENTS = 10;

  private Replications() {}

  /**
   * Makes as many runs as about so many events allow, or none if those are too few. Trial runs
   * settle their number beforehand, since stopping when the events are used up would favour short
   * runs.
   *
   * @param run makes one run, which it breaks off after the given number of events
   */
  static List<Totals> of(LongFunction<Totals> run, long events) {
    List<Totals> trials = repeat(run, TRIALS, events * TRIALS / FEWEST);
    if (trials.isEmpty()) {
      return trials;
    }
    double each = START_EVENTS + trials.stream().mapToLong(t -> t.events).sum() / (double) TRIALS;
    return repeat(run, (int) Math.max(FEWEST, Math.min(MOST, events / each)), 10 * events);
  }

  private static List<Totals> repeat(LongFunction<Totals> run, int count, long mostEvents) {
    List<Totals> runs = new ArrayList<>();
    for (long left = mostEvents; runs.size() < count; ) {
      Totals totals = run.apply(left);
      left -= totals.events;
      if (left <= 0) {
        return List.of();
      }
      runs.add(totals);
    }
    return runs;
  }
}
