package org.mdp.solver.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;

/**
 * The actions of a supervisor who says only how many members of each server are on. Action 0 is all
 * off, and the last is all on.
 */
public final class Actions {
  public final int count;

  private final ShopProcess process;
  private final int[] strides;
  private final AtomicReferenceArray<Outcomes> outcomes;

  /**
   * What one action does in each state of a shape. A state has several outcomes only where a group
   * stops some of its repairs, chosen at random.
   */
  public static final class Outcomes {
    // By state.
    public final double[] activationCost;
    public final int[] start;

    // By outcome. The layout is before dispatch; the setting is -1 if the action is not allowed.
    public final int[] layout;
    public final int[] setting;
    public final double[] probability;

    private Outcomes(
        double[] activationCost, int[] start, int[] layout, int[] setting, double[] probability) {
      this.activationCost = activationCost;
      this.start = start;
      this.layout = layout;
      this.setting = setting;
      this.probability = probability;
    }

    /** Whether every state has one outcome, which then has the state's number. */
    public boolean isCertain() {
      return setting.length == activationCost.length;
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
  }

  public Actions(ShopProcess process) {
    this.process = process;
    strides = new int[process.layouts.servers];
    int product = 1;
    for (int server = 0; server < strides.length; server++) {
      strides[server] = product;
      product *= members(server) + 1;
    }
    count = product;
    outcomes = new AtomicReferenceArray<>(count * process.shapes().size());
  }

  public int servers() {
    return strides.length;
  }

  public int members(int server) {
    return process.shop.servers().get(server).count();
  }

  /** How many members of a server an action has on. */
  public int on(int action, int server) {
    return action / strides[server] % (members(server) + 1);
  }

  /** The action that has so many members of each server on. */
  public int of(IntUnaryOperator membersOn) {
    int action = 0;
    for (int server = 0; server < strides.length; server++) {
      action += strides[server] * membersOn.applyAsInt(server);
    }
    return action;
  }

  /** Made on first use, from any thread. */
  public Outcomes outcomes(LevelShape shape, int action) {
    int place = shape.index * count + action;
    Outcomes known = outcomes.get(place);
    if (known == null) {
      known = tabulate(shape, action);
      outcomes.set(place, known);
    }
    return known;
  }

  private Outcomes tabulate(LevelShape shape, int action) {
    Layouts layouts = process.layouts;
    List<Map<Integer, Chances>> known = new ArrayList<>();
    for (int server = 0; server < strides.length; server++) {
      known.add(new HashMap<>());
    }
    double[] activationCost = new double[shape.states()];
    int[] start = new int[shape.states() + 1];
    int[] layout = new int[shape.states() + 1];
    double[] probability = new double[layout.length];
    for (int state = 0; state < shape.states(); state++) {
      int first = start[state];
      int found = 1;
      layout[first] = 0;
      probability[first] = 1;
      for (int server = 0; server < strides.length; server++) {
        ServerSpace space = layouts.space(server);
        int wanted = on(action, server);
        Chances own =
            known
                .get(server)
                .computeIfAbsent(
                    layouts.digit(shape.stateLayout[state], server),
                    digit -> switched(space, digit, wanted));
        if (first + found * own.numbers.length >= layout.length) {
          layout = Arrays.copyOf(layout, 2 * (first + found * own.numbers.length));
          probability = Arrays.copyOf(probability, layout.length);
        }
        for (int choice = own.numbers.length - 1; choice >= 0; choice--) {
          for (int i = first; i < first + found; i++) {
            layout[i + choice * found] = layout[i] + own.numbers[choice] * layouts.stride(server);
            probability[i + choice * found] = probability[i] * own.probabilities[choice];
          }
        }
        found *= own.numbers.length;
      }
      activationCost[state] = layouts.activationCost(shape.stateLayout[state], layout[first]);
      start[state + 1] = first + found;
    }
    int[] used = Arrays.copyOf(layout, start[shape.states()]);
    int[] setting = Arrays.stream(used).map(l -> shape.dispatched[l]).toArray();
    return new Outcomes(
        activationCost, start, used, setting, Arrays.copyOf(probability, used.length));
  }

  /** A distribution over one server's own numbers. */
  private static final class Chances {
    final int[] numbers;
    final double[] probabilities;

    Chances(Map<Integer, Double> chances) {
      numbers = chances.keySet().stream().mapToInt(Integer::intValue).toArray();
      probabilities = chances.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** Switches one member at a time: idle ones off first, then busy ones at random. */
  private static Chances switched(ServerSpace space, int digit, int wanted) {
    int number = digit;
    while (space.server.count() - space.off[number] < wanted) {
      number = space.activated[number];
    }
    while (space.idle[number] > 0 && space.server.count() - space.off[number] > wanted) {
      number = space.idleStopped[number];
    }
    Map<Integer, Double> chances = Map.of(number, 1.0);
    for (int busy = space.busy[number]; busy > wanted; busy--) {
      Map<Integer, Double> next = new TreeMap<>();
      for (Map.Entry<Integer, Double> chance : chances.entrySet()) {
        int from = chance.getKey();
        for (int entry = space.entryStart[from]; entry < space.entryStart[from + 1]; entry++) {
          next.merge(
              space.stopped[entry], chance.getValue() * space.count[entry] / busy, Double::sum);
        }
      }
      chances = next;
    }
    return new Chances(chances);
  }
}
