package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.run.Workers;

/**
 * The mean time until a chain first reaches a node that is down. The chain is followed through its
 * strongly connected components one by one, since no iteration would notice a rare move from which
 * there is no way back.
 */
public final class TimeToDown {
  private static final double IMBALANCE = 1e-9;

  private final KilledChain up;
  private final Chain chain;
  private final Workers workers;

  /** The chance of entering each node from another component, or at the start. */
  private final double[] entering;

  private final int[] position;

  private TimeToDown(KilledChain up, int start, Workers workers) {
    this.up = up;
    this.workers = workers;
    chain = up.chain();
    entering = new double[chain.size];
    entering[up.positionOf(start)] = 1;
    position = new int[chain.size];
  }

  /**
   * Infinite if the chain may never be down, and above {@link Occupation#LONGEST}. Null if the
   * iteration that a large chain needs did not converge.
   */
  public static @Nullable Double mean(Chain chain, int start, BitSet down, Workers workers) {
    if (down.get(start)) {
      return 0.0;
    }
    return new TimeToDown(KilledChain.untilDown(chain, start, down), start, workers).mean();
  }

  private @Nullable Double mean() {
    List<int[]> components = ClosedClasses.components(chain);
    if (!components.stream().allMatch(this::canBeLeft)) {
      return Double.POSITIVE_INFINITY;
    }
    double total = 0;
    for (int index = components.size() - 1; index >= 0; index--) {
      int[] nodes = components.get(index);
      double[] time = timeIn(nodes);
      if (time == null) {
        return null;
      }
      total += LevelWeights.sum(time, 0, time.length);
      if (!(total <= Occupation.LONGEST)) {
        return Double.POSITIVE_INFINITY;
      }
      // Flows within the component are added too, but are never read again.
      for (int i = 0; i < nodes.length && index > 0; i++) {
        for (int move = chain.moveStart[nodes[i]]; move < chain.moveStart[nodes[i] + 1]; move++) {
          entering[chain.target[move]] += time[i] * chain.rate[move];
        }
      }
    }
    return total;
  }

  private boolean canBeLeft(int[] nodes) {
    if (Arrays.stream(nodes).anyMatch(node -> up.kill()[node] > 0)) {
      return true;
    }
    for (int node : nodes) {
      for (int move = chain.moveStart[node]; move < chain.moveStart[node + 1]; move++) {
        if (Arrays.binarySearch(nodes, chain.target[move]) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private double @Nullable [] timeIn(int[] nodes) {
    if (nodes.length == 1) {
      return new double[] {entering[nodes[0]] / (chain.exitRate(nodes[0]) + up.kill()[nodes[0]])};
    }
    KilledChain part = up;
    double[] inflow = entering;
    if (nodes.length < chain.size) {
      part = KilledChain.of(chain, nodes, position);
      inflow = new double[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        part.kill()[i] += up.kill()[nodes[i]];
        inflow[i] = entering[nodes[i]];
      }
    }
    double[] time = new double[nodes.length];
    double entered = LevelWeights.sum(inflow, 0, inflow.length);
    boolean solved =
        entered == 0
            || new Occupation(part.chain(), part.kill(), IMBALANCE, workers)
                .solve(inflow, time, x -> entered);
    return solved ? time : null;
  }
}
