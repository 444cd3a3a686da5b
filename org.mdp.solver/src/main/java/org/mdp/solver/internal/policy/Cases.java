package org.mdp.solver.internal.policy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.internal.policy.CaseCollector.Band;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * What a policy does in the classes that it reaches. A case has an action and, in each column, the
 * rank of its value among those that occur. A rank of the number broken stands for a range.
 */
final class Cases {
  private final List<Column> columns;
  private final ActionList actions;
  private final int[][] ranks;
  private final double[][] lowest;
  private final double[][] highest;
  private final int[] action;
  private final double[] share;

  static Cases reachedBy(SolvedPolicy policy) {
    return gather(policy, policy.observation(), false);
  }

  /**
   * The states reached, whatever the policy sees of them. The first column is the number broken.
   */
  static Cases statesReachedBy(SolvedPolicy policy) {
    return gather(policy, null, false);
  }

  /** Also the classes with every machine broken, where rules are not free though never reached. */
  static Cases reachedOrAllBroken(SolvedPolicy policy) {
    return gather(policy, policy.observation(), true);
  }

  private static Cases gather(
      SolvedPolicy policy, @Nullable Observation observation, boolean withAllBroken) {
    List<Column> columns = Column.seenBy(policy.shop(), observation);
    ActionList actions = new ActionList(policy.shop());
    CaseCollector collector = new CaseCollector(columns, actions::numberOf);
    if (withAllBroken) {
      policy.forEachState(
          false,
          (state, decision, reached, rate) -> {
            if (reached || state.broken() == policy.shop().population()) {
              collector.visit(state, decision, reached, rate);
            }
          });
    } else {
      policy.forEachState(true, collector);
    }
    return new Cases(columns, actions, collector.bands(), collector.looks());
  }

  private Cases(List<Column> columns, ActionList actions, List<Band> bands, VectorIndex looks) {
    this.columns = columns;
    this.actions = actions;
    int size = 0;
    for (Band band : bands) {
      size += band.size;
    }
    action = new int[size];
    share = new double[size];
    int next = 0;
    for (Band band : bands) {
      System.arraycopy(band.action, 0, action, next, band.size);
      System.arraycopy(band.rate, 0, share, next, band.size);
      next += band.size;
    }
    double total = 0;
    for (double rate : share) {
      total += rate;
    }
    for (int i = 0; total > 0 && i < size; i++) {
      share[i] /= total;
    }
    ranks = new int[columns.size()][size];
    lowest = new double[columns.size()][];
    highest = new double[columns.size()][];
    int brokenColumn = Column.positionOf(columns, "broken");
    for (int column = 0; column < columns.size(); column++) {
      if (column == brokenColumn) {
        rankBands(column, bands);
      } else {
        rankValues(column, bands, looks);
      }
    }
  }

  private void rankBands(int column, List<Band> bands) {
    lowest[column] = new double[bands.size()];
    highest[column] = new double[bands.size()];
    int next = 0;
    for (int rank = 0; rank < bands.size(); rank++) {
      Band band = bands.get(rank);
      lowest[column][rank] = band.from;
      highest[column][rank] = band.to;
      Arrays.fill(ranks[column], next, next + band.size, rank);
      next += band.size;
    }
  }

  private void rankValues(int column, List<Band> bands, VectorIndex looks) {
    VectorIndex distinct = new VectorIndex(1);
    int[] numberOfLook = new int[looks.size()];
    Arrays.setAll(numberOfLook, look -> distinct.add(new double[] {looks.get(look, column)}, 0));
    double[] values = new double[distinct.size()];
    Arrays.setAll(values, number -> distinct.get(number, 0));
    Arrays.sort(values);
    int[] rankOfNumber = new int[values.length];
    Arrays.setAll(rankOfNumber, number -> Arrays.binarySearch(values, distinct.get(number, 0)));
    lowest[column] = values;
    highest[column] = values;
    int next = 0;
    for (Band band : bands) {
      for (int i = 0; i < band.size; i++) {
        ranks[column][next++] = rankOfNumber[numberOfLook[band.look[i]]];
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  ActionList actions() {
    return actions;
  }

  int size() {
    return action.length;
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, size());
    return all;
  }

  /** The cases that the policy keeps coming back to. */
  BitSet lasting() {
    BitSet lasting = new BitSet();
    for (int index = 0; index < size(); index++) {
      lasting.set(index, share[index] > 0);
    }
    return lasting;
  }

  boolean areAllCounts(BitSet some) {
    for (int index = some.nextSetBit(0); index >= 0; index = some.nextSetBit(index + 1)) {
      if (!actions.isCounts(action[index])) {
        return false;
      }
    }
    return true;
  }

  int action(int index) {
    return action[index];
  }

  /** Of all decisions in the long run, how many fall in a case. */
  double share(int index) {
    return share[index];
  }

  int rank(int column, int index) {
    return ranks[column][index];
  }

  /** For cases whose first column is the number broken, as is {@link #mostBroken}. */
  int fewestBroken(int index) {
    return (int) lowest[0][ranks[0][index]];
  }

  int mostBroken(int index) {
    return (int) highest[0][ranks[0][index]];
  }

  int lastRank(int column) {
    return lowest[column].length - 1;
  }

  double lowest(int column, int rank) {
    return lowest[column][rank];
  }

  double highest(int column, int rank) {
    return highest[column][rank];
  }
}
