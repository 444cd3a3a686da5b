package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.Thresholds.Knob;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Finds for each server the thresholds that depart least often from a policy. */
final class ThresholdFit {
  /** Decisions rarer than this, relative to the failures of one machine, are left out. */
  private static final double RARE = 1e-7;

  private static final List<Integer> FIRST_PACES = List.of(0, 1, 2, 4);

  private final int members;
  private final int population;
  private final ThresholdRange range;

  /** The rate of each number broken, busy, idle and then on. */
  private final VectorIndex decisions = new VectorIndex(4);

  private ThresholdFit(int members, int population, ThresholdRange range) {
    this.members = members;
    this.population = population;
    this.range = range;
  }

  static List<Thresholds> closestTo(SolvedPolicy policy, List<ThresholdRange> ranges) {
    Shop shop = policy.shop();
    ThresholdFit[] fits = new ThresholdFit[ranges.size()];
    for (int server = 0; server < fits.length; server++) {
      int members = shop.servers().get(server).count();
      fits[server] = new ThresholdFit(members, shop.population(), ranges.get(server));
    }
    double rare = RARE * shop.failureRate();
    double[] key = new double[4];
    policy.forEachState(
        true,
        (state, decision, reached, rate) -> {
          // States that it only passes through decide which servers get started at all.
          for (int server = 0; (rate == 0 || rate > rare) && server < fits.length; server++) {
            key[0] = state.broken();
            key[1] = state.busy(server);
            key[2] = state.idle(server);
            key[3] = decision.on().get(server);
            fits[server].decisions.add(key, Math.max(rate, rare));
          }
        });
    List<Thresholds> closest = new ArrayList<>();
    for (ThresholdFit fit : fits) {
      closest.add(fit.closest());
    }
    return closest;
  }

  private Thresholds closest() {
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
        for (int size = 1; size <= 2 * population; size *= 2) {
          for (int notches : new int[] {size, -size}) {
            Thresholds turned = range.turn(best, knob, notches);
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
      int broken = (int) decisions.get(i, 0);
      int on = thresholds.on(members, broken, (int) decisions.get(i, 1), (int) decisions.get(i, 2));
      sum += decisions.weight(i) * Math.abs(on - decisions.get(i, 3));
    }
    return sum;
  }
}
