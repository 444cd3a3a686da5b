package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;

/** Cuts cases into disjoint blocks of one action each, by growing a decision tree as CART does. */
final class CaseTree {
  /**
   * A cut is chosen on a sample of this many cases. That affects only the number of blocks, not
   * their correctness.
   */
  private static final int SAMPLE = 256;

  /** Deeper than this, blocks are halved, so that a policy without thresholds stays quick. */
  private static final int DEEPEST_CHOICE = 30;

  private final Cases cases;
  private final double weightOfShare;
  private final int[] actionOf;

  /** The number of each action within the current sample, from 1. All are 0 between samples. */
  private final int[] localNumbers;

  private final int[] order;
  private final List<Leaf> leaves = new ArrayList<>();

  /** A block whose cases all have one action. */
  record Leaf(Block block, int action, double share) {}

  /** Cases of at most this rank in this column go to one side. */
  private record Cut(int column, int rank, double purity) {}

  private CaseTree(Cases cases, RowActions actions, double weightOfShare) {
    this.cases = cases;
    actionOf = actions.ofCase;
    localNumbers = new int[actions.size()];
    this.weightOfShare = weightOfShare;
    order = new int[cases.size()];
    Arrays.setAll(order, index -> index);
  }

  /**
   * Grows the tree.
   *
   * @param weightOfShare how much more it matters to keep common cases together than rare ones
   */
  static List<Leaf> leaves(Cases cases, RowActions actions, double weightOfShare) {
    CaseTree tree = new CaseTree(cases, actions, weightOfShare);
    tree.grow(0, cases.size(), 0);
    return tree.leaves;
  }

  private void grow(int start, int end, int depth) {
    int action = actionOf[order[start]];
    int odd = start;
    double share = 0;
    while (odd < end && actionOf[order[odd]] == action) {
      share += cases.share(order[odd++]);
    }
    if (odd == end) {
      leaves.add(new Leaf(Block.around(cases, order, start, end), action, share));
      return;
    }
    Cut cut = depth < DEEPEST_CHOICE ? purestCut(sample(start, end, odd)) : halve(start, end);
    int middle = start;
    for (int i = start; i < end; i++) {
      int index = order[i];
      if (cases.rank(cut.column, index) <= cut.rank) {
        order[i] = order[middle];
        order[middle++] = index;
      }
    }
    grow(start, middle, depth + 1);
    grow(middle, end, depth + 1);
  }

  /**
   * A sample includes the first case and one with another action, so that some cut separates it.
   */
  private int[] sample(int start, int end, int odd) {
    if (end - start <= SAMPLE) {
      return Arrays.copyOfRange(order, start, end);
    }
    int[] sample = new int[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      // The golden ratio spreads the sample evenly without falling into step with the phases.
      sample[i] = order[start + (int) (i * 0.6180339887498949 % 1 * (end - start))];
    }
    sample[SAMPLE - 1] = order[odd];
    return sample;
  }

  private Cut halve(int start, int end) {
    Block block = Block.around(cases, order, start, end);
    int widest = 0;
    for (int column = 1; column < block.from.length; column++) {
      if (block.to[column] - block.from[column] > block.to[widest] - block.from[widest]) {
        widest = column;
      }
    }
    return new Cut(widest, (block.from[widest] + block.to[widest]) / 2, 0);
  }

  /** Finds the cut of least Gini impurity. Ties go to the first column. */
  private Cut purestCut(int[] sample) {
    int[] action = new int[sample.length];
    double[] weight = new double[sample.length];
    int actions = 0;
    for (int i = 0; i < sample.length; i++) {
      int global = actionOf[sample[i]];
      if (localNumbers[global] == 0) {
        localNumbers[global] = ++actions;
      }
      action[i] = localNumbers[global] - 1;
      weight[i] = 1 + weightOfShare * cases.size() * cases.share(sample[i]);
    }
    for (int index : sample) {
      localNumbers[actionOf[index]] = 0;
    }
    Block block = Block.around(cases, sample, 0, sample.length);
    Cut best = new Cut(0, 0, -1);
    for (int column = 0; column < block.from.length; column++) {
      int ranks = block.to[column] - block.from[column] + 1;
      if (ranks > 1) {
        int step = 1 + ranks / SAMPLE;
        double[] histogram = new double[((ranks - 1) / step + 1) * actions];
        for (int i = 0; i < sample.length; i++) {
          int bin = (cases.rank(column, sample[i]) - block.from[column]) / step;
          histogram[bin * actions + action[i]] += weight[i];
        }
        Cut cut = purestCut(column, histogram, actions);
        if (cut.purity > best.purity * (1 + 1e-9)) {
          best = new Cut(column, block.from[column] + (cut.rank + 1) * step - 1, cut.purity);
        }
      }
    }
    return best;
  }

  private static Cut purestCut(int column, double[] histogram, int actions) {
    double[] below = new double[actions];
    double[] above = new double[actions];
    for (int i = 0; i < histogram.length; i++) {
      above[i % actions] += histogram[i];
    }
    Cut best = new Cut(column, 0, -1);
    for (int bin = 0; (bin + 1) * actions < histogram.length; bin++) {
      for (int action = 0; action < actions; action++) {
        below[action] += histogram[bin * actions + action];
        above[action] -= histogram[bin * actions + action];
      }
      double purity = purity(below) + purity(above);
      if (purity > best.purity) {
        best = new Cut(column, bin, purity);
      }
    }
    return best;
  }

  private static double purity(double[] weights) {
    double sum = 0;
    double squares = 0;
    for (double weight : weights) {
      sum += weight;
      squares += weight * weight;
    }
    return squares / sum;
  }
}
