package org.mdp.solver.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.StationSpace;

/**
 * Takes the minimum over all ways to switch. Activation costs add up server by server, so that is
 * one pass over the layouts for each server, a member at a time, and not one for each of 2^k
 * actions.
 */
final class SwitchSteps {
  /** Each lets layouts take the value of others, which they become by switching one member. */
  private static final class Pass {
    final int[] from;
    final int[] to;
    final double cost;

    Pass(IntStream.Builder from, IntStream.Builder to, double cost) {
      this.from = from.build().toArray();
      this.to = to.build().toArray();
      this.cost = cost;
    }
  }

  private final List<Pass> passes = new ArrayList<>();

  /** Members go on before any go off, so that only those that were off can be switched on. */
  SwitchSteps(Layouts layouts) {
    for (int server = 0; server < layouts.servers; server++) {
      StationSpace space = layouts.space(server);
      IntStream.Builder from = IntStream.builder();
      IntStream.Builder to = IntStream.builder();
      for (int layout = 0; layout < layouts.size; layout++) {
        int configuration = layouts.configuration(layout, server);
        for (int entry = space.entryStart[configuration];
            entry < space.entryStart[configuration + 1];
            entry++) {
          if (space.mode(entry).canSwitchOff()) {
            from.add(layout);
            to.add(layouts.with(layout, server, space.switchedOff(configuration, entry)));
          }
        }
      }
      passes.add(new Pass(from, to, 0));
      from = IntStream.builder();
      to = IntStream.builder();
      for (int layout = layouts.size - 1; layout >= 0; layout--) {
        int configuration = layouts.configuration(layout, server);
        if (space.off[configuration] > 0) {
          from.add(layout);
          to.add(layouts.with(layout, server, space.switchedOn(configuration)));
        }
      }
      passes.add(new Pass(from, to, space.station.activationCost()));
    }
  }

  /**
   * Gives each layout the least value that switching can reach from it, and that value's choice.
   *
   * @param margin what a member's switching must gain to be worth it
   */
  void minimise(double[] value, int[] choice, double margin) {
    for (Pass pass : passes) {
      minimise(pass.from, pass.to, pass.cost + margin, value, choice);
    }
  }

  private static void minimise(int[] from, int[] to, double cost, double[] value, int[] choice) {
    for (int step = 0; step < from.length; step++) {
      double switched = value[to[step]] + cost;
      if (switched < value[from[step]]) {
        value[from[step]] = switched;
        choice[from[step]] = choice[to[step]];
      }
    }
  }
}
