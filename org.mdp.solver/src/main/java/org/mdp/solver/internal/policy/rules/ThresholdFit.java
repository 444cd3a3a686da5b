package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.ServerStates;
import org.mdp.solver.internal.policy.rules.Thresholds.Coordinate;

/**
 * Finds the thresholds of a server that depart least often from a policy, by coordinate descent.
 */
final class ThresholdFit {
  private static final List<Integer> BROKEN_PER_MEMBER_STARTS = List.of(0, 1, 2, 4);

  /** With several classes, only this many of the weightiest examples are used. */
  private static final int MOST_EXAMPLES = 1_000;

  /**
   * Thresholds on a single class are kept only if dropping them would multiply the departures by
   * more than this.
   */
  private static final double WORTH_READING = 1.25;

  private static final double NEAR_TIE = 1.02;

  private final List<ThresholdRange> ranges;
  private final Cases states;
  private final ServerStates own;
  private final List<Example> examples = new ArrayList<>();

  /** How many members the policy has on, given some numbers broken and the server's own state. */
  private static final class Example {
    /** The number broken in the queue of each range. */
    final int[] queues;

    final ServerStates.Members now;
    final int on;
    final double weight;

    /** How many members the other thresholds have on, whatever the one being fitted says. */
    int onByOthers;

    Example(int[] queues, ServerStates.Members now, int on, double weight) {
      this.queues = queues;
      this.now = now;
      this.on = on;
      this.weight = weight;
    }
  }

  /** The cases must be those of full information, and the ranges those of one server. */
  ThresholdFit(List<ThresholdRange> ranges, Cases states) {
    this.ranges = ranges;
    this.states = states;
    Server server = ranges.get(0).server;
    own = new ServerStates(states, server);
    int position = states.shop().indexOf(server.name());
    int[] on = new int[states.actions().size()];
    for (int action = 0; action < on.length; action++) {
      on[action] = states.actions().on(action, position);
    }
    List<int[]> columns = new ArrayList<>();
    for (ThresholdRange range : ranges) {
      columns.add(columnsOf(range));
    }
    Tally tally = new Tally(own.size() * (server.count() + 1));
    for (int band = 0; band < states.bands(); band++) {
      count(band, on, server.count() + 1, tally);
      keep(tally, server.count() + 1, queues(columns, band, false), queues(columns, band, true));
    }
    if (states.shop().classes().size() > 1 && examples.size() > MOST_EXAMPLES) {
      examples.sort((one, other) -> Double.compare(other.weight, one.weight));
      examples.subList(MOST_EXAMPLES, examples.size()).clear();
    }
  }

  /**
   * The weights of one band's cases, summed by the server's own state and the number of members on.
   */
  private static final class Tally {
    final double[] weights;
    final int[] used;
    int size;

    Tally(int slots) {
      weights = new double[slots];
      used = new int[slots];
    }
  }

  private int[] columnsOf(ThresholdRange range) {
    int[] columns = new int[range.queue == ShopValue.BROKEN ? 1 : range.classes.size()];
    for (int position = 0;
        range.queue != ShopValue.BROKEN && position < columns.length;
        position++) {
      columns[position] =
          states.columnOf(new ClassCount(range.classes.get(position).name(), ShopValue.BROKEN));
    }
    return columns;
  }

  private int[] queues(List<int[]> columns, int band, boolean upperEnd) {
    int index = states.bandStart(band);
    int[] queues = new int[columns.size()];
    for (int range = 0; range < queues.length; range++) {
      for (int column : columns.get(range)) {
        queues[range] += upperEnd ? states.most(column, index) : states.least(column, index);
      }
    }
    return queues;
  }

  private void count(int band, int[] on, int counts, Tally tally) {
    for (int index = states.bandStart(band); index < states.bandStart(band + 1); index++) {
      int slot = own.numberOf(states.pattern(index)) * counts + on[states.action(index)];
      if (tally.weights[slot] == 0) {
        tally.used[tally.size++] = slot;
      }
      // Transient states have a little weight, since they decide which servers are ever started.
      tally.weights[slot] += states.importance(index) + Cases.TRANSIENT_WEIGHT;
    }
  }

  /**
   * Turns a tally into examples. A band of several numbers broken counts half at each of its ends.
   */
  private void keep(Tally tally, int counts, int[] least, int[] most) {
    boolean wide = most[0] > least[0];
    for (int position = 0; position < tally.size; position++) {
      int slot = tally.used[position];
      double weight = wide ? tally.weights[slot] / 2 : tally.weights[slot];
      examples.add(new Example(least, own.get(slot / counts), slot % counts, weight));
      if (wide) {
        examples.add(new Example(most, own.get(slot / counts), slot % counts, weight));
      }
      tally.weights[slot] = 0;
    }
    tally.size = 0;
  }

  /**
   * Fits thresholds on the total that the server repairs, and adds those on single classes that are
   * worth reading.
   */
  List<Thresholds> closest() {
    ThresholdRange whole = ranges.get(0);
    List<Thresholds> best = List.of(Thresholds.neverOn(whole));
    for (int brokenPerMember : whole.server.count() > 1 ? BROKEN_PER_MEMBER_STARTS : List.of(0)) {
      List<Thresholds> found =
          descend(
              List.of(
                  Thresholds.alwaysOn(whole).moved(Coordinate.BROKEN_PER_MEMBER, brokenPerMember)));
      if (departures(found) < departures(best)) {
        best = found;
      }
    }
    // Rules that drop repairs reach such states more often than the policy does, so a near tie goes
    // to the rules that finish them.
    List<Thresholds> finishing = List.of(best.get(0).moved(Coordinate.FINISH, -whole.never));
    if (best.get(0).get(Coordinate.START) < whole.never
        && departures(finishing) <= NEAR_TIE * departures(best)) {
      best = finishing;
    }
    if (ranges.size() == 1) {
      return best;
    }
    List<Thresholds> all = new ArrayList<>(best);
    for (ThresholdRange range : ranges.subList(1, ranges.size())) {
      all.add(
          Thresholds.neverOn(range)
              .with(
                  Coordinate.BROKEN_PER_MEMBER,
                  range.coordinates().contains(Coordinate.BROKEN_PER_MEMBER)
                      ? best.get(0).get(Coordinate.BROKEN_PER_MEMBER)
                      : 0));
    }
    best = descend(all);
    for (int position = best.size() - 1; position > 0; position--) {
      List<Thresholds> fewer = new ArrayList<>(best);
      fewer.remove(position);
      fewer = descend(fewer);
      if (departures(fewer) <= WORTH_READING * departures(best)) {
        best = fewer;
      }
    }
    return best;
  }

  private List<Thresholds> descend(List<Thresholds> start) {
    List<Thresholds> best = new ArrayList<>(start);
    double least = departures(best);
    for (double before = Double.POSITIVE_INFINITY; least < before; ) {
      before = least;
      for (int position = 0; position < best.size(); position++) {
        fixAllBut(position, best);
        for (Coordinate coordinate : best.get(position).range.coordinates()) {
          best.set(position, bestAlong(best.get(position), coordinate));
        }
      }
      least = departures(best);
    }
    return best;
  }

  /**
   * Searches along one coordinate. Near values are all tried, since the departures may rise before
   * they fall; far values are tried sparsely.
   */
  private Thresholds bestAlong(Thresholds from, Coordinate coordinate) {
    Thresholds best = from;
    double least = departures(from, Double.POSITIVE_INFINITY);
    int[] last = {from.get(coordinate), from.get(coordinate)};
    for (int steps = 1; steps <= 2 * (from.range.never - 1); steps += 1 + steps / 12) {
      for (int side = 0; side < last.length; side++) {
        int value = from.range.moved(coordinate, from.get(coordinate), side == 0 ? steps : -steps);
        if (value != last[side]) {
          last[side] = value;
          Thresholds moved = from.with(coordinate, value);
          double departures = departures(moved, least);
          if (departures < least) {
            best = moved;
            least = departures;
          }
        }
      }
    }
    return best;
  }

  private void fixAllBut(int free, List<Thresholds> all) {
    boolean finishes = !ranges.get(0).server.switchOff().dropsRepairs();
    for (Example example : examples) {
      example.onByOthers = finishes ? example.now.busy() : 0;
    }
    for (int position = 0; position < all.size(); position++) {
      if (position != free) {
        Thresholds fixed = all.get(position);
        int range = ranges.indexOf(fixed.range);
        for (Example example : examples) {
          example.onByOthers =
              Math.max(example.onByOthers, fixed.on(example.queues[range], example.now));
        }
      }
    }
  }

  private double departures(List<Thresholds> all) {
    fixAllBut(0, all);
    return departures(all.get(0), Double.POSITIVE_INFINITY);
  }

  /** The weighted difference from the policy in members on. Counting stops at the bound. */
  private double departures(Thresholds thresholds, double bound) {
    int range = ranges.indexOf(thresholds.range);
    double sum = 0;
    for (int i = 0; i < examples.size() && sum < bound; i++) {
      Example example = examples.get(i);
      int on = Math.max(example.onByOthers, thresholds.on(example.queues[range], example.now));
      sum += example.weight * Math.abs(on - example.on);
    }
    return sum;
  }
}
