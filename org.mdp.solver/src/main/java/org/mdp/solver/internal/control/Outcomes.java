package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.StationSpace;

/**
 * What one action does in each state of a shape. A state has several outcomes only where a group
 * switches some of its starting or busy members off, chosen at random.
 */
public final class Outcomes {
  // By state.
  public final double[] activationCost;
  public final int[] start;

  // By outcome. The setting is -1 if the action is not allowed.
  public final int[] choice;
  public final int[] setting;
  public final double[] probability;

  /** A distribution over one server's configurations. */
  private static final class Chances {
    final int[] configurations;
    final double[] probabilities;

    Chances(Map<Integer, Double> chances) {
      configurations = new int[chances.size()];
      probabilities = new double[chances.size()];
      int next = 0;
      for (Map.Entry<Integer, Double> chance : chances.entrySet()) {
        configurations[next] = chance.getKey();
        probabilities[next++] = chance.getValue();
      }
    }
  }

  /** For an action that tells so many members of each server to be on. */
  Outcomes(Layouts layouts, Shape shape, int[] told, int order) {
    Chances[][] known = new Chances[layouts.servers][];
    Arrays.setAll(known, server -> new Chances[layouts.space(server).size]);
    activationCost = new double[shape.states()];
    start = new int[shape.states() + 1];
    int[] after = new int[shape.states() + 1];
    double[] chance = new double[after.length];
    for (int state = 0; state < shape.states(); state++) {
      int before = shape.stateLayout[state];
      int first = start[state];
      int found = 1;
      after[first] = before;
      chance[first] = 1;
      for (int server = 0; server < layouts.servers; server++) {
        int configuration = layouts.configuration(before, server);
        if (known[server][configuration] == null) {
          known[server][configuration] =
              switched(layouts.space(server), configuration, told[server]);
        }
        Chances own = known[server][configuration];
        if (first + found * own.configurations.length >= after.length) {
          after = Arrays.copyOf(after, 2 * (first + found * own.configurations.length));
          chance = Arrays.copyOf(chance, after.length);
        }
        for (int way = own.configurations.length - 1; way >= 0; way--) {
          for (int i = first; i < first + found; i++) {
            after[i + way * found] = layouts.with(after[i], server, own.configurations[way]);
            chance[i + way * found] = chance[i] * own.probabilities[way];
          }
        }
        found *= own.configurations.length;
      }
      if (first + found == after.length) {
        after = Arrays.copyOf(after, 2 * after.length);
        chance = Arrays.copyOf(chance, after.length);
      }
      activationCost[state] = layouts.activationCost(before, after[first]);
      start[state + 1] = first + found;
    }
    choice = new int[start[shape.states()]];
    setting = new int[choice.length];
    probability = Arrays.copyOf(chance, choice.length);
    for (int outcome = 0; outcome < choice.length; outcome++) {
      choice[outcome] = shape.choices.of(after[outcome], order);
      setting[outcome] = shape.choices.setting[choice[outcome]];
    }
  }

  /** Switches one member at a time, until so many are on or no more can be switched off. */
  private static Chances switched(StationSpace space, int configuration, int told) {
    int grown = configuration;
    while (space.station.members() - space.off[grown] < told) {
      grown = space.switchedOn(grown);
    }
    int surplus = space.station.members() - space.off[grown] - told;
    Map<Integer, Double> chances = Map.of(grown, 1.0);
    for (ServerStatus status : Station.shrinkingOrder()) {
      for (int left = space.withStatus(status)[grown]; left > 0 && surplus > 0; left--, surplus--) {
        Map<Integer, Double> next = new TreeMap<>();
        for (Map.Entry<Integer, Double> chance : chances.entrySet()) {
          int from = chance.getKey();
          for (int entry = space.entryStart[from]; entry < space.entryStart[from + 1]; entry++) {
            if (space.mode(entry).status() == status && space.mode(entry).canSwitchOff()) {
              next.merge(
                  space.switchedOff(from, entry),
                  chance.getValue() * space.entryMembers[entry] / left,
                  Double::sum);
            }
          }
        }
        chances = next.isEmpty() ? chances : next;
      }
    }
    return new Chances(chances);
  }

  /** Whether every state has one outcome, which then has the state's number. */
  public boolean isCertain() {
    return setting.length == activationCost.length;
  }

  public boolean isAllowed(int state) {
    return setting[start[state]] >= 0;
  }

  /** The activation cost and the mean of the settings' values, which start at an offset. */
  public double value(int state, double[] values, int offset) {
    if (isCertain()) {
      return values[offset + setting[state]] + activationCost[state];
    }
    int first = start[state];
    double base = values[offset + setting[first]];
    double extra = activationCost[state];
    for (int outcome = first + 1; outcome < start[state + 1]; outcome++) {
      extra += probability[outcome] * (values[offset + setting[outcome]] - base);
    }
    return base + extra;
  }

  /** Whether another action does the same in a state. */
  public boolean agreesWith(Outcomes other, int state) {
    return activationCost[state] == other.activationCost[state]
        && Arrays.equals(
            setting,
            start[state],
            start[state + 1],
            other.setting,
            other.start[state],
            other.start[state + 1]);
  }
}
