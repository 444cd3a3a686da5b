package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/** The Markov chain that a control makes of the process, on just the settings that it leads to. */
public final class ControlledChain {
  public final Chain chain;

  private final ShopProcess process;
  private final Control control;

  /** The settings that are nodes, 64 to a word, and how many nodes come before each word. */
  private final long[] words;

  private final int[] nodesBefore;

  private ControlledChain(Control control, BitSet settings, Workers workers) {
    this.control = control;
    process = control.partition().process();
    words = Arrays.copyOf(settings.toLongArray(), process.settings / 64 + 1);
    nodesBefore = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      nodesBefore[word] = nodesBefore[word - 1] + Long.bitCount(words[word - 1]);
    }
    Chain.Builder[] parts = new Chain.Builder[process.pieces()];
    workers.forEach(parts.length, piece -> parts[piece] = build(piece));
    chain = Chain.joined(parts);
  }

  public static ControlledChain fromStart(Control control) {
    return new ControlledChain(
        control, Reach.fromStart(control.partition(), decisions(control)).settings, Workers.ALONE);
  }

  /**
   * What can follow a decision in any of the given states, for a control that threads may share.
   *
   * @param states null for all, where everything is seen
   */
  public static ControlledChain from(Control control, @Nullable BitSet states, Workers workers) {
    BitSet settings =
        states == null
            ? chosenSettings(control)
            : new Reach(control.partition(), states, decisions(control)).settings;
    return new ControlledChain(control, settings, workers);
  }

  private static Reach.Decisions decisions(Control control) {
    return (backlog, state, reach) -> {
      for (int outcome = control.outcomes(backlog, state) - 1; outcome >= 0; outcome--) {
        reach.add(backlog, control.setting(backlog, state, outcome));
      }
    };
  }

  private static BitSet chosenSettings(Control control) {
    ShopProcess process = control.partition().process();
    long[] words = new long[process.settings / 64 + 1];
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      markChosen(
          control, backlog, process.shape(backlog).states(), process.settingStart[backlog], words);
    }
    return BitSet.valueOf(words);
  }

  private static void markChosen(
      Control control, int backlog, int states, int firstSetting, long[] words) {
    for (int state = 0; state < states; state++) {
      int setting = firstSetting + control.setting(backlog, state, 0);
      words[setting >> 6] |= 1L << setting;
    }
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

  public void forEachNode(int backlog, NodeVisitor visitor) {
    int first = process.settingStart[backlog];
    int node = node(first);
    for (int setting = first, end = process.settingStart[backlog + 1]; setting < end; setting++) {
      if (isNode(setting)) {
        visitor.visit(backlog, setting - first, node++);
      }
    }
  }

  private Chain.Builder build(int piece) {
    int first = node(process.settingStart[process.firstBacklog(piece)]);
    int nodes = node(process.settingStart[process.firstBacklog(piece + 1)]) - first;
    Chain.Builder builder =
        new Chain.Builder(
            first, nodes, nodes * (process.layouts.servers + process.backlogs.classes + 2));
    Events events = new Events(control.partition());
    NodeVisitor add = (backlog, setting, node) -> addNode(builder, events, backlog, setting);
    for (int backlog = process.firstBacklog(piece);
        backlog < process.firstBacklog(piece + 1);
        backlog++) {
      events.at(backlog);
      forEachNode(backlog, add);
    }
    return builder;
  }

  private void addNode(Chain.Builder builder, Events events, int backlog, int setting) {
    builder.node(process.backlogs.level(backlog));
    for (int event = events.first(setting), end = events.end(setting); event < end; event++) {
      if (!events.decides(setting, event)) {
        builder.move(node(events.undecidedSetting(event)), events.rate(event));
        continue;
      }
      int next = events.backlog(event);
      int state = events.state(event);
      int outcomes = control.outcomes(next, state);
      for (int outcome = 0; outcome < outcomes; outcome++) {
        double share = outcomes == 1 ? 1 : control.probability(next, state, outcome);
        builder.move(
            node(process.settingStart[next] + control.setting(next, state, outcome)),
            events.rate(event) * share);
      }
    }
  }
}
