package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import org.mdp.solver.internal.run.Workers;

/**
 * The chain of another's aggregates, each as its weights average it.
 *
 * @param runStart the first node of each run, which is a stretch in one level and one aggregate
 * @param runAggregate by run, its node in this chain
 * @param runShare by run, what makes its weights shares of their aggregate
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's input, never compared.
record CoarseChain(Chain chain, int[] runStart, int[] runAggregate, double[] runShare) {
  /** A level counts as at most so many times likelier than its neighbour. */
  private static final double STEEPEST = 20;

  /** The weighted rates from a run into the aggregates that it leads to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Flows(int[] to, double[] amount, double weight) {}

  static CoarseChain of(Chain fine, LevelWeights weights, Workers workers) {
    Chain.Aggregates aggregates = fine.aggregates;
    return aggregates == null
        ? ofLevels(fine, weights.rates)
        : ofAggregates(fine, aggregates, weights, workers);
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
      Chain fine, Chain.Aggregates aggregates, LevelWeights weights, Workers workers) {
    double[] weight = weights.weight;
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
    double[] logMass = logMasses(fine, weights.rates, runStart);
    double[] runShare = new double[runs];
    double[] totalWeight = new double[number.length];
    int used = 0;
    for (int i = 0, firstRun = 0; i < runs; i++) {
      int run = (int) sorted[i];
      if (i == 0 || sorted[i] >> 32 != sorted[i - 1] >> 32) {
        number[ofNode[runStart[run]]] = used++;
        firstRun = run;
      }
      runAggregate[run] = used - 1;
      runShare[run] =
          StrictMath.exp(Math.max(-100, Math.min(100, logMass[run] - logMass[firstRun])));
      totalWeight[used - 1] += runShare[run] * flows[run].weight;
    }
    Chain.Builder builder = new Chain.Builder(used, 4 * runs);
    for (int i = 0; i < runs; i++) {
      int run = (int) sorted[i];
      if (i == 0 || sorted[i] >> 32 != sorted[i - 1] >> 32) {
        builder.node(aggregates.level()[ofNode[runStart[run]]]);
      }
      runShare[run] /= totalWeight[runAggregate[run]];
      for (int k = 0; k < flows[run].to.length; k++) {
        builder.move(number[flows[run].to[k]], flows[run].amount[k] * runShare[run]);
      }
    }
    return new CoarseChain(builder.build(), runStart, runAggregate, runShare);
  }

  /** By run: the logarithm of its level's mass. An aggregate spans levels whose masses differ. */
  private static double[] logMasses(Chain fine, LevelWeights.Rates rates, int[] runStart) {
    double[] logMass = new double[runStart.length - 1];
    double mass = 0;
    for (int run = 0, level = 0; run < logMass.length; run++) {
      if (runStart[run] == fine.levelStart[level + 1]) {
        double ratio = rates.up()[level] / rates.down()[++level];
        mass += StrictMath.log(ratio < STEEPEST ? Math.max(1 / STEEPEST, ratio) : STEEPEST);
      }
      logMass[run] = mass;
    }
    return logMass;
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
