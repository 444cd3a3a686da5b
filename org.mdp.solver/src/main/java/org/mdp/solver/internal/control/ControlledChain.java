package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.process.Aggregates;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/** The Markov chain that a control makes of the process, on just the settings that it leads to. */
public final class ControlledChain {
  public final Chain chain;

  private final ShopProcess process;
  private final Control control;

  /** Moves to this setting or a later one are left out. */
  private final int endSetting;

  /** The settings that are nodes, 64 to a word, and how many nodes come before each word. */
  private final long[] words;

  private final int[] nodesBefore;

  private final int[] moveStart;
  private final int[] target;
  private final double[] rate;

  private ControlledChain(Control control, BitSet settings, int lastBacklog, Workers workers) {
    this.control = control;
    process = control.partition().process();
    endSetting = process.settingStart[lastBacklog + 1];
    words = Arrays.copyOf(settings.toLongArray(), process.settings / 64 + 1);
    nodesBefore = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      nodesBefore[word] = nodesBefore[word - 1] + Long.bitCount(words[word - 1]);
    }
    int nodes = node(process.settings);
    moveStart = new int[nodes + 1];
    forEachNode(
        workers,
        events -> (backlog, setting, node) -> moveStart[node + 1] = countMoves(events, setting));
    Chain.accumulate(moveStart);
    target = new int[moveStart[nodes]];
    rate = new double[target.length];
    forEachNode(workers, events -> (backlog, setting, node) -> listMoves(events, setting, node));
    int[] levelStart =
        Arrays.stream(process.backlogs.levelStart)
            .map(backlog -> node(process.settingStart[backlog]))
            .toArray();
    chain =
        new Chain(Chain.withoutEmptyLevels(levelStart), moveStart, target, rate, aggregates(nodes));
  }

  private Chain.@Nullable Aggregates aggregates(int nodes) {
    Aggregates cubes = process.aggregates;
    if (cubes == null) {
      return null;
    }
    int[] ofNode = new int[nodes];
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Arrays.fill(
          ofNode,
          node(process.settingStart[backlog]),
          node(process.settingStart[backlog + 1]),
          cubes.ofBacklog[backlog]);
    }
    return new Chain.Aggregates(ofNode, cubes.level);
  }

  public static ControlledChain fromStart(Control control, Workers workers) {
    return fromStart(control, lastBacklog(control), workers);
  }

  /** Truncated: failures that would lead beyond a backlog do not happen. */
  public static ControlledChain fromStart(Control control, int lastBacklog, Workers workers) {
    Reach reach = Reach.fromStart(control.partition(), decisions(control, lastBacklog));
    return new ControlledChain(control, reach.settings, lastBacklog, workers);
  }

  private static int lastBacklog(Control control) {
    return control.partition().process().backlogs.size - 1;
  }

  /**
   * What can follow a decision in any of the given states, which must hold all that they lead to.
   *
   * @param states null for all, where everything is seen
   */
  public static ControlledChain from(Control control, @Nullable BitSet states, Workers workers) {
    return new ControlledChain(
        control, ChosenSettings.of(control, states, workers), lastBacklog(control), workers);
  }

  private static Reach.Decisions decisions(Control control, int lastBacklog) {
    return (backlog, state, reach) -> {
      for (int outcome = control.outcomes(backlog, state) - 1; outcome >= 0; outcome--) {
        int setting = control.setting(backlog, state, outcome);
        if (backlog <= lastBacklog) {
          reach.add(backlog, setting);
        }
      }
    };
  }

  public boolean isNode(int setting) {
    return (words[setting >> 6] & (1L << setting)) != 0;
  }

  /** The node that a setting is; for any other setting, the next node. */
  public int node(int setting) {
    return nodesBefore[setting >> 6] + Long.bitCount(words[setting >> 6] & ((1L << setting) - 1));
  }

  /** The node after the first decision, which switches nothing off and so has one outcome. */
  public int start() {
    return node(control.setting(0, 0, 0));
  }

  /** Gets a node, with its setting numbered within the backlog. */
  @FunctionalInterface
  public interface NodeVisitor {
    void visit(int backlog, int setting, int node);
  }

  public void forEachNode(NodeVisitor visitor) {
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      forEachNode(backlog, visitor);
    }
  }

  /**
   * Visits the nodes in parallel. Each thread makes a visitor, for events that follow the backlog.
   */
  public void forEachNode(Workers workers, Function<Events, NodeVisitor> visitors) {
    process.forEachBacklog(
        workers,
        () -> {
          Events events = new Events(control.partition());
          NodeVisitor visitor = visitors.apply(events);
          return backlog -> {
            events.at(backlog);
            forEachNode(backlog, visitor);
          };
        });
  }

  public void forEachNode(int backlog, NodeVisitor visitor) {
    int first = process.settingStart[backlog];
    int end = node(process.settingStart[backlog + 1]);
    int word = first >> 6;
    long bits = words[word] & (-1L << first);
    for (int node = node(first); node < end; node++, bits &= bits - 1) {
      while (bits == 0) {
        bits = words[++word];
      }
      visitor.visit(backlog, 64 * word + Long.numberOfTrailingZeros(bits) - first, node);
    }
  }

  private int countMoves(Events events, int setting) {
    int moves = events.end(setting) - events.first(setting);
    for (int event = events.first(setting);
        event < events.end(setting) && control.canBeRandom();
        event++) {
      moves +=
          events.decides(setting, event)
              ? control.outcomes(events.backlog(event), events.state(event)) - 1
              : 0;
    }
    return moves;
  }

  private void listMoves(Events events, int setting, int node) {
    int move = moveStart[node];
    for (int event = events.first(setting), end = events.end(setting); event < end; event++) {
      if (!events.decides(setting, event)) {
        put(move++, node, events.undecidedSetting(event), events.rate(event));
        continue;
      }
      int next = events.backlog(event);
      int state = events.state(event);
      int outcomes = control.canBeRandom() ? control.outcomes(next, state) : 1;
      for (int outcome = 0; outcome < outcomes; outcome++) {
        double share = outcomes == 1 ? 1 : control.probability(next, state, outcome);
        put(
            move++,
            node,
            process.settingStart[next] + control.setting(next, state, outcome),
            events.rate(event) * share);
      }
    }
  }

  /** A move that changes nothing keeps its place, as one from the node to itself with no rate. */
  private void put(int move, int node, int toSetting, double moveRate) {
    int to = moveRate > 0 && toSetting < endSetting ? node(toSetting) : node;
    target[move] = to;
    rate[move] = to == node ? 0 : moveRate;
  }
}
