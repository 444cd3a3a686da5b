package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.ServerStates;
import org.mdp.solver.internal.policy.rules.Thresholds.Knob;

/**
 * Finds the thresholds of a server that depart least often from a policy, by coordinate descent.
 */
final class ThresholdFit {
  private static final List<Integer> FIRST_PACES = List.of(0, 1, 2, 4);

  /** With several classes, only about so many of the commonest decisions have a say. */
  private static final int MOST_DECISIONS = 1_000;

  /** Thresholds on one class stay only if there would be this many times the departures without. */
  private static final double WORTH_READING = 1.25;

  private static final double NEAR_TIE = 1.02;

  private final List<ThresholdRange> ranges;
  private final Cases states;
  private final ServerStates own;
  private final List<Told> decisions = new ArrayList<>();

  /** What the policy tells the server with some numbers broken and in one state of its own. */
  private static final class Told {
    /** By range. */
    final int[] queues;

    final ServerStates.Members now;
    final int on;
    final double weight;

    /** The members that are on without the thresholds that are being turned. */
    int anyway;

    Told(int[] queues, ServerStates.Members now, int on, double weight) {
      this.queues = queues;
      this.now = now;
      this.on = on;
      this.weight = weight;
    }
  }

  /** The cases must show everything, and the ranges be those of one server. */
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
    if (states.shop().classes().size() > 1 && decisions.size() > MOST_DECISIONS) {
      decisions.sort((one, other) -> Double.compare(other.weight, one.weight));
      decisions.subList(MOST_DECISIONS, decisions.size()).clear();
    }
  }

  /** The weights of one band, by the server's own state and the number then on. */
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
      int slot = own.numberOf(states.look(index)) * counts + on[states.action(index)];
      if (tally.weights[slot] == 0) {
        tally.used[tally.size++] = slot;
      }
      // States that are only passed through decide who is started at all.
      tally.weights[slot] += states.importance(index) + Cases.PASSING;
    }
  }

  /** A band of several numbers broken counts half at each end. */
  private void keep(Tally tally, int counts, int[] least, int[] most) {
    boolean wide = most[0] > least[0];
    for (int position = 0; position < tally.size; position++) {
      int slot = tally.used[position];
      double weight = wide ? tally.weights[slot] / 2 : tally.weights[slot];
      decisions.add(new Told(least, own.get(slot / counts), slot % counts, weight));
      if (wide) {
        decisions.add(new Told(most, own.get(slot / counts), slot % counts, weight));
      }
      tally.weights[slot] = 0;
    }
    tally.size = 0;
  }

  /** Those on all that the server repairs, and those on single classes that are worth reading. */
  List<Thresholds> closest() {
    ThresholdRange whole = ranges.get(0);
    List<Thresholds> best = List.of(Thresholds.neverOn(whole));
    for (int pace : whole.server.count() > 1 ? FIRST_PACES : List.of(0)) {
      List<Thresholds> found = descend(List.of(Thresholds.alwaysOn(whole).turned(Knob.PACE, pace)));
      if (departures(found) < departures(best)) {
        best = found;
      }
    }
    // Rules drop a repair more often than the policy comes to such states, so a near tie goes to
    // finishing.
    List<Thresholds> finishing = List.of(best.get(0).turned(Knob.FINISH, -whole.never));
    if (best.get(0).get(Knob.START) < whole.never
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
              .with(Knob.PACE, range.knobs().contains(Knob.PACE) ? best.get(0).get(Knob.PACE) : 0));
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
        for (Knob knob : best.get(position).range.knobs()) {
          best.set(position, turnedBest(best.get(position), knob));
        }
      }
      least = departures(best);
    }
    return best;
  }

  /** Tries every near step, as the departures may rise before they fall, and far ones sparsely. */
  private Thresholds turnedBest(Thresholds from, Knob knob) {
    Thresholds best = from;
    double least = departures(from, Double.POSITIVE_INFINITY);
    int[] last = {from.get(knob), from.get(knob)};
    for (int steps = 1; steps <= 2 * (from.range.never - 1); steps += 1 + steps / 12) {
      for (int side = 0; side < last.length; side++) {
        int value = from.range.turned(knob, from.get(knob), side == 0 ? steps : -steps);
        if (value != last[side]) {
          last[side] = value;
          Thresholds turned = from.with(knob, value);
          double departures = departures(turned, least);
          if (departures < least) {
            best = turned;
            least = departures;
          }
        }
      }
    }
    return best;
  }

  private void fixAllBut(int free, List<Thresholds> all) {
    boolean finishes = !ranges.get(0).server.switchOff().dropsRepairs();
    for (Told told : decisions) {
      told.anyway = finishes ? told.now.busy() : 0;
    }
    for (int position = 0; position < all.size(); position++) {
      if (position != free) {
        Thresholds fixed = all.get(position);
        int range = ranges.indexOf(fixed.range);
        for (Told told : decisions) {
          told.anyway = Math.max(told.anyway, fixed.on(told.queues[range], told.now));
        }
      }
    }
  }

  private double departures(List<Thresholds> all) {
    fixAllBut(0, all);
    return departures(all.get(0), Double.POSITIVE_INFINITY);
  }

  /** Stops counting at the bound. */
  private double departures(Thresholds thresholds, double bound) {
    int range = ranges.indexOf(thresholds.range);
    double sum = 0;
    for (int i = 0; i < decisions.size() && sum < bound; i++) {
      Told told = decisions.get(i);
      int on = Math.max(told.anyway, thresholds.on(told.queues[range], told.now));
      sum += told.weight * Math.abs(on - told.on);
    }
    return sum;
  }
}
