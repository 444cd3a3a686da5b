package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import org.mdp.solver.internal.run.Workers;

/**
 * The chain of another's aggregates, each as its weights average it.
 *
 * @param runStart the first node of each run, which is a stretch in one level and one aggregate
 * @param runAggregate by run, its node in this chain
 * @param totalWeight by aggregate
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's input, never compared.
record CoarseChain(Chain chain, int[] runStart, int[] runAggregate, double[] totalWeight) {
  /** The weighted rates from a run into the aggregates that it leads to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Flows(int[] to, double[] amount, double weight) {}

  static CoarseChain of(Chain fine, LevelWeights weights, Workers workers) {
    Chain.Aggregates aggregates = fine.aggregates;
    return aggregates == null
        ? ofLevels(fine, weights.rates)
        : ofAggregates(fine, aggregates, weights.weight, workers);
  }

  private static CoarseChain ofLevels(Chain fine, LevelWeights.Rates rates) {
    Chain.Builder builder = new Chain.Builder(fine.levels, 2 * fine.levels);
    int[] levels = new int[fine.levels];
    double[] ones = new double[fine.levels];
    for (int level = 0; level < fine.levels; level++) {
      builder.node(level);
      builder.move(level - 1, rates.down()[level]);
      builder.move(level + 1, rates.up()[level]);
      levels[level] = level;
      ones[level] = 1;
    }
    return new CoarseChain(builder.build(), fine.levelStart, levels, ones);
  }

  private static CoarseChain ofAggregates(
      Chain fine, Chain.Aggregates aggregates, double[] weight, Workers workers) {
    int[] ofNode = aggregates.ofNode();
    int[] runStart = runs(fine, ofNode);
    int runs = runStart.length - 1;
    Flows[] flows = new Flows[runs];
    workers.forEachWithScratch(
        fine.pieces(),
        () -> {
          double[] sums = new double[aggregates.level().length];
          int[] touched = new int[sums.length];
          return piece -> {
            int run = Arrays.binarySearch(runStart, fine.firstNode(piece));
            for (; runStart[run] < fine.firstNode(piece + 1); run++) {
              int count = addFlows(fine, ofNode, weight, runStart, run, sums, touched);
              double total = LevelWeights.sum(weight, runStart[run], runStart[run + 1]);
              flows[run] = taken(Arrays.copyOf(touched, count), sums, total);
            }
          };
        });
    // The runs are sorted by their aggregate, and only aggregates that have one get a number.
    long[] sorted = new long[runs];
    Arrays.setAll(sorted, run -> ((long) ofNode[runStart[run]] << 32) | run);
    Arrays.sort(sorted);
    int[] number = new int[aggregates.level().length];
    int[] runAggregate = new int[runs];
    double[] totalWeight = new double[number.length];
    int used = 0;
    for (int i = 0; i < runs; i++) {
      used += i == 0 || sorted[i] >> 32 != sorted[i - 1] >> 32 ? 1 : 0;
      number[(int) (sorted[i] >> 32)] = used - 1;
      runAggregate[(int) sorted[i]] = used - 1;
      totalWeight[used - 1] += flows[(int) sorted[i]].weight;
    }
    Chain.Builder builder = new Chain.Builder(used, 4 * runs);
    for (int i = 0; i < runs; i++) {
      int run = (int) sorted[i];
      if (i == 0 || sorted[i] >> 32 != sorted[i - 1] >> 32) {
        builder.node(aggregates.level()[ofNode[runStart[run]]]);
      }
      for (int k = 0; k < flows[run].to.length; k++) {
        builder.move(
            number[flows[run].to[k]], flows[run].amount[k] / totalWeight[runAggregate[run]]);
      }
    }
    return new CoarseChain(
        builder.build(), runStart, runAggregate, Arrays.copyOf(totalWeight, used));
  }

  private static int[] runs(Chain fine, int[] ofNode) {
    BitSet starts = new BitSet(fine.size + 1);
    for (int node = 1; node < fine.size; node++) {
      if (ofNode[node] != ofNode[node - 1]) {
        starts.set(node);
      }
    }
    Arrays.stream(fine.levelStart).forEach(starts::set);
    return starts.stream().toArray();
  }

  /** Adds a run's flows to sums that are 0, lists the aggregates touched, and counts those. */
  private static int addFlows(
      Chain fine,
      int[] ofNode,
      double[] weight,
      int[] runStart,
      int run,
      double[] sums,
      int[] touched) {
    int count = 0;
    for (int node = runStart[run]; node < runStart[run + 1]; node++) {
      for (int move = fine.moveStart[node], end = fine.moveStart[node + 1]; move < end; move++) {
        int to = ofNode[fine.target[move]];
        if (sums[to] == 0) {
          touched[count++] = to;
          sums[to] = Double.MIN_NORMAL;
        }
        sums[to] += weight[node] * fine.rate[move];
      }
    }
    return count;
  }

  /** Takes some of the sums, and leaves them 0 again. */
  private static Flows taken(int[] to, double[] sums, double weight) {
    double[] amount = new double[to.length];
    for (int k = 0; k < to.length; k++) {
      amount[k] = sums[to[k]];
      sums[to[k]] = 0;
    }
    return new Flows(to, amount, weight);
  }
}
