package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Chain;

/** The Markov chain that a control makes of the process, on just the settings that it leads to. */
public final class ControlledChain {
  private final ShopProcess process;
  private final Control control;

  /** By setting: 0 outside the chain; else, once the nodes are numbered, its node + 1. */
  private final int[] place;

  // Pairs of a level and a setting whose events are still to be followed.
  private int[] pending = new int[64];
  private int pendingSize;
  private int nodes;
  private int moves;

  public final Chain chain;

  private ControlledChain(Control control, @Nullable BitSet seeds) {
    this.control = control;
    process = control.sight().process();
    place = new int[process.settings];
    for (int level = 0; level < process.levels; level++) {
      for (int state = 0; state < process.shape(level).states(); state++) {
        if (seeds == null || seeds.get(process.stateStart[level] + state)) {
          include(level, state, true);
        }
      }
    }
    Sight.EventVisitor follow =
        (level, state, rate, decides) -> moves += include(level, state, decides);
    while (pendingSize > 0) {
      pendingSize -= 2;
      control.sight().forEachEvent(pending[pendingSize], pending[pendingSize + 1], follow);
    }
    for (int setting = 0, node = 0; setting < place.length; setting++) {
      if (place[setting] != 0) {
        place[setting] = ++node;
      }
    }
    Chain.Builder builder = new Chain.Builder(nodes, moves);
    Sight.EventVisitor add =
        (level, state, rate, decides) -> addMoves(builder, level, state, rate, decides);
    forEachNode(
        (level, setting, node) -> {
          builder.node(level);
          control.sight().forEachEvent(level, setting, add);
        });
    chain = builder.build();
  }

  public static ControlledChain fromStart(Control control) {
    BitSet start = new BitSet();
    start.set(0);
    return new ControlledChain(control, start);
  }

  /** What can follow a decision in any of the given states; in any state at all for null. */
  public static ControlledChain from(Control control, @Nullable BitSet states) {
    return new ControlledChain(control, states);
  }

  /** The node that a setting is, or -1. */
  public int node(int setting) {
    return place[setting] - 1;
  }

  /** The node after the first decision, which stops no repair and so has one outcome. */
  public int start() {
    return node(setting(0, 0, true, 0));
  }

  /** Gets a node, with its setting numbered within the level. */
  @FunctionalInterface
  public interface NodeVisitor {
    void visit(int level, int setting, int node);
  }

  public void forEachNode(NodeVisitor visitor) {
    for (int level = 0; level < process.levels; level++) {
      int first = process.settingStart[level];
      for (int setting = first; setting < process.settingStart[level + 1]; setting++) {
        if (place[setting] != 0) {
          visitor.visit(level, setting - first, place[setting] - 1);
        }
      }
    }
  }

  private int include(int level, int state, boolean decides) {
    int outcomes = decides ? control.outcomes(level, state) : 1;
    for (int outcome = 0; outcome < outcomes; outcome++) {
      int setting = setting(level, state, decides, outcome);
      if (place[process.settingStart[level] + setting] == 0) {
        place[process.settingStart[level] + setting] = 1;
        nodes++;
        if (pendingSize == pending.length) {
          pending = Arrays.copyOf(pending, 2 * pendingSize);
        }
        pending[pendingSize++] = level;
        pending[pendingSize++] = setting;
      }
    }
    return outcomes;
  }

  private void addMoves(Chain.Builder builder, int level, int state, double rate, boolean decides) {
    int outcomes = decides ? control.outcomes(level, state) : 1;
    for (int outcome = 0; outcome < outcomes; outcome++) {
      double share = outcomes == 1 ? 1 : control.probability(level, state, outcome);
      builder.move(
          node(process.settingStart[level] + setting(level, state, decides, outcome)),
          rate * share);
    }
  }

  private int setting(int level, int state, boolean decides, int outcome) {
    LevelShape shape = process.shape(level);
    return decides
        ? shape.dispatched[control.layout(level, state, outcome)]
        : shape.unchanged(state);
  }
}
