package org.mdp.solver.internal.policy;

import java.util.List;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.Thresholds.Knob;

/** Finds the thresholds of a server that depart least often from a policy. */
final class ThresholdFit {
  /** The weight of a state that is only passed through: those decide who is started at all. */
  private static final double PASSING = 1e-12;

  private static final List<Integer> FIRST_PACES = List.of(0, 1, 2, 4);

  private final int members;
  private final int population;
  private final ThresholdRange range;

  /** The share of each number broken, busy and idle, phase, and number then on. */
  private final VectorIndex decisions = new VectorIndex(5);

  ThresholdFit(Shop shop, Server server, Cases states, ThresholdRange range) {
    this.range = range;
    members = server.count();
    population = shop.population();
    int position = shop.indexOf(server.name());
    ServerColumns columns = new ServerColumns(states, server);
    double[] key = new double[5];
    for (int index = 0; index < states.size(); index++) {
      key[0] = states.fewestBroken(index);
      key[1] = columns.busy(index);
      key[2] = columns.idle(index);
      key[3] = columns.phase(index);
      key[4] = states.actions().on(states.action(index), position);
      double weight = states.share(index) + PASSING;
      if (states.mostBroken(index) > key[0]) {
        weight /= 2;
        decisions.add(key, weight);
        key[0] = states.mostBroken(index);
      }
      decisions.add(key, weight);
    }
  }

  Thresholds closest() {
    Thresholds best = range.neverOn();
    for (int pace : members > 1 ? FIRST_PACES : List.of(0)) {
      Thresholds found = descend(range.turn(range.alwaysOn(), Knob.PACE, pace));
      if (departures(found) < departures(best)) {
        best = found;
      }
    }
    return best;
  }

  private Thresholds descend(Thresholds start) {
    Thresholds best = start;
    double least = departures(best);
    for (double before = Double.POSITIVE_INFINITY; least < before; ) {
      before = least;
      for (Knob knob : Knob.values()) {
        Thresholds from = best;
        // Every near notch, as the departures may rise before they fall; far ones sparsely.
        for (int size = 1; size <= 2 * population; size += 1 + size / 12) {
          for (int notches : new int[] {size, -size}) {
            Thresholds turned = range.turn(from, knob, notches);
            double departures = turned.get(knob) == best.get(knob) ? least : departures(turned);
            if (departures < least) {
              best = turned;
              least = departures;
            }
          }
        }
      }
    }
    return best;
  }

  private double departures(Thresholds thresholds) {
    double sum = 0;
    for (int i = 0; i < decisions.size(); i++) {
      int on = thresholds.on(members, part(i, 0), part(i, 1), part(i, 2), part(i, 3));
      sum += decisions.weight(i) * Math.abs(on - part(i, 4));
    }
    return sum;
  }

  private int part(int decision, int position) {
    return (int) decisions.get(decision, position);
  }
}
