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
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.policy.check.ShownValues;
import org.mdp.solver.internal.policy.rules.Thresholds.Knob;

/** The thresholds that one server can have on one queue, given what the policy sees. */
final class ThresholdRange {
  /** Where the queue is not seen whole, no higher threshold is tried. */
  private static final int HIGHEST_COARSE_THRESHOLD = 200;

  final Server server;

  /** The number broken in some classes, and those classes. */
  final Expression queue;

  final List<MachineClass> classes;

  /** One more than the queue can hold. */
  final int never;

  private final Set<Knob> usable = EnumSet.of(Knob.START);

  /** The thresholds that can be seen; null for all. */
  private final int @Nullable [] levels;

  /** 0, then the phases whose start can be seen, the last first. */
  private final List<Integer> phasesToGiveUp = new ArrayList<>(List.of(0));

  /** First for all that a server can repair, and then for each class if there are several. */
  static List<ThresholdRange> of(Shop shop, Server server, @Nullable ShownValues shown) {
    List<MachineClass> repaired = new ArrayList<>();
    for (MachineClass machines : shop.classes()) {
      if (server.repairOf(machines) != null) {
        repaired.add(machines);
      }
    }
    List<ThresholdRange> ranges = new ArrayList<>();
    if (server.switchOff() != SwitchOff.NEVER && !repaired.isEmpty()) {
      ranges.add(new ThresholdRange(shop, server, repaired, shown).withAllKnobs(shown));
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
    allow(Knob.STAY, sees(shown, Knob.STAY));
    allow(Knob.READY, server.setup() != null && sees(shown, Knob.READY));
    allow(Knob.PACE, server.count() > 1 && levels == null);
  }

  private ThresholdRange withAllKnobs(@Nullable ShownValues shown) {
    boolean drops = server.switchOff().dropsRepairs();
    allow(Knob.FINISH, drops && sees(shown, Knob.FINISH));
    allow(
        Knob.SPARE,
        server.count() > 1
            && sees(shown, Knob.STAY)
            && sees(shown, Knob.FINISH)
            && (server.setup() == null || sees(shown, Knob.READY)));
    allow(Knob.STANDING, server.count() > 1);
    int phases = 0;
    for (Repair repair : server.repairs()) {
      phases = Math.max(phases, repair.time().coxian().reachablePhases());
    }
    for (int phase = phases; phase > 1 && drops && !server.group(); phase--) {
      if (shown == null || shown.shows(Thresholds.before(server, phase))) {
        phasesToGiveUp.add(phase);
      }
    }
    allow(Knob.GIVE_UP, phasesToGiveUp.size() > 1);
    return this;
  }

  private void allow(Knob knob, boolean allowed) {
    if (allowed) {
      usable.add(knob);
    }
  }

  private boolean sees(@Nullable ShownValues shown, Knob knob) {
    return shown == null
        || Thresholds.keep(server, knob, server.count()).expressions().stream()
            .allMatch(shown::shows);
  }

  /** The knobs that can be turned. */
  Set<Knob> knobs() {
    return usable;
  }

  Expression atLeast(int threshold) {
    return Conditions.compare(queue, Operator.AT_LEAST, threshold);
  }

  /** A knob's value so many steps on, or as far as it goes. */
  int turned(Knob knob, int value, int steps) {
    if (!usable.contains(knob)) {
      return value;
    }
    return switch (knob) {
      case GIVE_UP ->
          phasesToGiveUp.get(
              clamp(phasesToGiveUp.indexOf(value) + steps, phasesToGiveUp.size() - 1));
      case START, STAY, READY, FINISH ->
          levels == null
              ? clamp(value + steps, never)
              : levels[clamp(Arrays.binarySearch(levels, value) + steps, levels.length - 1)];
      case SPARE -> 1 + clamp(value + steps - 1, server.count() - 1);
      case PACE -> clamp(value + steps, never);
      case STANDING -> clamp(value + steps, server.count() - 1);
    };
  }

  private static int clamp(int value, int most) {
    return Math.max(0, Math.min(value, most));
  }
}
