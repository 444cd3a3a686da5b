package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.Thresholds.Knob;
import org.mdp.solver.internal.policy.check.ShownValues;

/** The thresholds that one server can have, given what the policy sees. */
final class ThresholdRange {
  /** Where the number broken is not seen whole, no higher threshold is tried. */
  private static final int HIGHEST_COARSE_THRESHOLD = 200;

  private final int members;
  private final int never;
  private final boolean seesOn;
  private final boolean seesBusy;

  /** The thresholds that can be seen; null for all. */
  private final int @Nullable [] levels;

  /** 0, then the phases whose start can be seen, the last first. */
  private final List<Integer> phasesToGiveUp = new ArrayList<>(List.of(0));

  ThresholdRange(Shop shop, Server server, @Nullable ShownValues sight) {
    for (int phase = server.repair().reachablePhases(); phase > 1 && !server.group(); phase--) {
      if (sight == null || sight.shows(Thresholds.before(server, phase))) {
        phasesToGiveUp.add(phase);
      }
    }
    members = server.count();
    never = shop.population() + 1;
    seesOn = seesKept(sight, server, members);
    seesBusy = seesKept(sight, server, 0);
    levels =
        sight == null || sight.shows(ShopValue.BROKEN)
            ? null
            : IntStream.concat(
                    IntStream.range(0, Math.min(never, HIGHEST_COARSE_THRESHOLD))
                        .filter(level -> sight.shows(Thresholds.brokenFrom(level))),
                    IntStream.of(never))
                .toArray();
  }

  private static boolean seesKept(@Nullable ShownValues sight, Server server, int idle) {
    return sight == null
        || Thresholds.keep(server, idle, 0).expressions().stream().allMatch(sight::shows);
  }

  Thresholds alwaysOn() {
    return new Thresholds(0, seesOn ? 0 : never, seesBusy ? 0 : never, 0, 0, members, 0);
  }

  Thresholds neverOn() {
    return new Thresholds(never, never, never, 0, 0, members, 0);
  }

  /** Turns a knob by so many notches, or as far as it goes. */
  Thresholds turn(Thresholds thresholds, Knob knob, int notches) {
    int value = thresholds.get(knob);
    int turned =
        switch (knob) {
          case GIVE_UP ->
              phasesToGiveUp.get(
                  clamp(phasesToGiveUp.indexOf(value) + notches, phasesToGiveUp.size() - 1));
          case START -> level(value, notches);
          case SPARE -> seesOn && seesBusy ? 1 + clamp(value + notches - 1, members - 1) : value;
          case STAY -> seesOn ? level(value, notches) : value;
          case FINISH -> seesBusy ? level(value, notches) : value;
          case PACE -> members > 1 && levels == null ? clamp(value + notches, never) : value;
          case STANDING -> clamp(value + notches, members - 1);
        };
    return thresholds.with(knob, turned);
  }

  private int level(int level, int notches) {
    return levels == null
        ? clamp(level + notches, never)
        : levels[clamp(Arrays.binarySearch(levels, level) + notches, levels.length - 1)];
  }

  private static int clamp(int value, int most) {
    return Math.max(0, Math.min(value, most));
  }
}
