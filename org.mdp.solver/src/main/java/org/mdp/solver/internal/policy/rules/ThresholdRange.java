package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.policy.check.ShownValues;
import org.mdp.solver.internal.policy.rules.Thresholds.Coordinate;

/** The thresholds that one server can have on one queue, given what the policy sees. */
final class ThresholdRange {
  /** Where the queue is not seen whole, no higher threshold is tried. */
  private static final int HIGHEST_COARSE_THRESHOLD = 200;

  final Server server;

  /** The number broken in {@link #classes}. */
  final Expression queue;

  final List<MachineClass> classes;

  /** A threshold that is never reached: one more than the queue can hold. */
  final int never;

  private final Set<Coordinate> usable = EnumSet.of(Coordinate.START);

  /** The thresholds that the observation shows; null if it shows all. */
  private final int @Nullable [] levels;

  /**
   * The values of {@link Coordinate#GIVE_UP}: 0, and then the phases whose start can be seen, the
   * last first.
   */
  private final List<Integer> phasesToGiveUp = new ArrayList<>(List.of(0));

  /**
   * Gives a range for the total that a server can repair, and then one for each of those classes if
   * there are several.
   */
  static List<ThresholdRange> of(Shop shop, Server server, @Nullable ShownValues shown) {
    List<MachineClass> repaired = new ArrayList<>();
    for (MachineClass machines : shop.classes()) {
      if (server.repairOf(machines) != null) {
        repaired.add(machines);
      }
    }
    List<ThresholdRange> ranges = new ArrayList<>();
    if (server.switchOff() != SwitchOff.NEVER && !repaired.isEmpty()) {
      ranges.add(new ThresholdRange(shop, server, repaired, shown).withAllCoordinates(shop, shown));
      for (int position = 0; repaired.size() > 1 && position < repaired.size(); position++) {
        ranges.add(new ThresholdRange(shop, server, List.of(repaired.get(position)), shown));
      }
    }
    return ranges;
  }

  private ThresholdRange(
      Shop shop, Server server, List<MachineClass> classes, @Nullable ShownValues shown) {
    this.server = server;
    this.classes = classes;
    Expression sum = ShopValue.BROKEN;
    int population = 0;
    for (MachineClass machines : classes) {
      Expression broken = new ClassCount(machines.name(), ShopValue.BROKEN);
      sum = population == 0 ? broken : Expression.call(Operator.ADD, sum, broken);
      population += machines.population();
    }
    queue = classes.size() == shop.classes().size() ? ShopValue.BROKEN : sum;
    never = population + 1;
    levels =
        shown == null || shown.shows(queue)
            ? null
            : IntStream.concat(
                    IntStream.range(0, Math.min(never, HIGHEST_COARSE_THRESHOLD))
                        .filter(level -> shown.shows(atLeast(level))),
                    IntStream.of(never))
                .toArray();
    allow(Coordinate.STAY, sees(shown, Coordinate.STAY));
    allow(Coordinate.READY, server.setup() != null && sees(shown, Coordinate.READY));
    allow(Coordinate.BROKEN_PER_MEMBER, server.count() > 1 && levels == null);
  }

  private ThresholdRange withAllCoordinates(Shop shop, @Nullable ShownValues shown) {
    boolean drops = server.switchOff().dropsRepairs();
    allow(Coordinate.FINISH, drops && sees(shown, Coordinate.FINISH));
    allow(
        Coordinate.UNUSED_ON,
        server.count() > 1
            && sees(shown, Coordinate.STAY)
            && sees(shown, Coordinate.FINISH)
            && (server.setup() == null || sees(shown, Coordinate.READY)));
    allow(Coordinate.ALWAYS_ON, server.count() > 1);
    int phases = 0;
    for (Mode mode : Station.of(shop).get(shop.indexOf(server.name())).modes()) {
      phases = Math.max(phases, mode.status() == ServerStatus.BUSY ? mode.phase() : 0);
    }
    for (int phase = phases; phase > 1 && drops && !server.group(); phase--) {
      if (shown == null || shown.shows(Thresholds.before(server, phase))) {
        phasesToGiveUp.add(phase);
      }
    }
    allow(Coordinate.GIVE_UP, phasesToGiveUp.size() > 1);
    return this;
  }

  private void allow(Coordinate coordinate, boolean allowed) {
    if (allowed) {
      usable.add(coordinate);
    }
  }

  private boolean sees(@Nullable ShownValues shown, Coordinate coordinate) {
    return shown == null
        || Thresholds.keep(server, coordinate, server.count()).expressions().stream()
            .allMatch(shown::shows);
  }

  /** The coordinates that a search may move. */
  Set<Coordinate> coordinates() {
    return usable;
  }

  Expression atLeast(int threshold) {
    return Conditions.compare(queue, Operator.AT_LEAST, threshold);
  }

  /** A coordinate's value after so many steps, or the end of its range. */
  int moved(Coordinate coordinate, int value, int steps) {
    if (!usable.contains(coordinate)) {
      return value;
    }
    return switch (coordinate) {
      case GIVE_UP ->
          phasesToGiveUp.get(
              clamp(phasesToGiveUp.indexOf(value) + steps, phasesToGiveUp.size() - 1));
      case START, STAY, READY, FINISH ->
          levels == null
              ? clamp(value + steps, never)
              : levels[clamp(Arrays.binarySearch(levels, value) + steps, levels.length - 1)];
      case UNUSED_ON -> 1 + clamp(value + steps - 1, server.count() - 1);
      case BROKEN_PER_MEMBER -> clamp(value + steps, never);
      case ALWAYS_ON -> clamp(value + steps, server.count() - 1);
    };
  }

  private static int clamp(int value, int most) {
    return Math.max(0, Math.min(value, most));
  }
}
