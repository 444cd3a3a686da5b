package org.mdp.solver.internal.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mdp.solver.internal.run.Workers;

/**
 * The coarse part of a two-level preconditioner: the chain of the aggregates, each as its weights
 * average it, factorised for solving. It carries the error that is spread along the queues, which
 * Gauss-Seidel passes would take long to remove.
 */
final class Aggregation {
  private final Chain chain;
  private final double[] weight;
  private final Workers workers;

  /** A run is a stretch of nodes in one level and one aggregate. */
  private final int[] runStart;

  private final int[] runAggregate;
  private final int[] firstRunOfPiece;
  private final double[] runSum;

  // By aggregate.
  private final double[] totalWeight;
  private final double[] right;
  private final double[] solution;

  private final BlockElimination coarse;

  /** For diag(kill) - Q. The weights matter only relative to others of their aggregate. */
  Aggregation(Chain chain, double[] kill, double[] weight, Workers workers) {
    this.chain = chain;
    this.weight = weight;
    this.workers = workers;
    Chain.Aggregates aggregates = chain.aggregates();
    int[] ofNode = aggregates.ofNode();
    IntStream.Builder starts = IntStream.builder();
    for (int level = 0; level < chain.levels; level++) {
      addRuns(ofNode, chain.levelStart[level], chain.levelStart[level + 1], starts);
    }
    runStart = starts.add(chain.size).build().toArray();
    runSum = new double[runStart.length - 1];
    firstRunOfPiece = new int[chain.pieces() + 1];
    Arrays.setAll(firstRunOfPiece, piece -> Arrays.binarySearch(runStart, chain.firstNode(piece)));
    int[] used =
        Arrays.stream(runStart, 0, runSum.length)
            .map(node -> ofNode[node])
            .sorted()
            .distinct()
            .toArray();
    int[] numbers = new int[aggregates.level().length];
    for (int number = 0; number < used.length; number++) {
      numbers[used[number]] = number;
    }
    runAggregate = new int[runSum.length];
    Arrays.setAll(runAggregate, run -> numbers[ofNode[runStart[run]]]);
    totalWeight = new double[used.length];
    right = new double[used.length];
    solution = new double[used.length];
    sum(weight, false, totalWeight);

    List<Map<Integer, Double>> flows =
        new ArrayList<>(Collections.nCopies(runSum.length, Map.of()));
    workers.forEachWithScratch(
        chain.pieces(),
        () -> {
          double[] scratch = new double[numbers.length];
          return piece -> {
            for (int run = firstRunOfPiece[piece]; run < firstRunOfPiece[piece + 1]; run++) {
              flows.set(run, flowsOf(run, ofNode, scratch));
            }
          };
        });
    Map<Integer, List<Integer>> runs =
        IntStream.range(0, runSum.length)
            .boxed()
            .collect(Collectors.groupingBy(run -> runAggregate[run]));
    Chain.Builder builder = new Chain.Builder(used.length, 2 * runSum.length);
    for (int number = 0; number < used.length; number++) {
      double total = totalWeight[number];
      builder.node(aggregates.level()[used[number]]);
      for (int run : requireNonNull(runs.get(number))) {
        flows.get(run).forEach((to, flow) -> builder.move(numbers[to], flow / total));
      }
    }
    mean(kill, right);
    coarse = new BlockElimination(builder.build(), right, workers);
  }

  private static void addRuns(int[] ofNode, int first, int end, IntStream.Builder starts) {
    for (int node = first; node < end; node++) {
      if (node == first || ofNode[node] != ofNode[node - 1]) {
        starts.add(node);
      }
    }
  }

  /** The weighted rates from a run into each aggregate. The scratch array is 0 before and after. */
  private Map<Integer, Double> flowsOf(int run, int[] ofNode, double[] scratch) {
    List<Integer> targets = new ArrayList<>();
    for (int node = runStart[run]; node < runStart[run + 1]; node++) {
      for (int move = chain.moveStart[node], end = chain.moveStart[node + 1]; move < end; move++) {
        int to = ofNode[chain.target[move]];
        if (scratch[to] == 0) {
          targets.add(to);
          scratch[to] = Double.MIN_NORMAL;
        }
        scratch[to] += weight[node] * chain.rate[move];
      }
    }
    Map<Integer, Double> flows = new TreeMap<>();
    for (int to : targets) {
      flows.put(to, scratch[to]);
      scratch[to] = 0;
    }
    return flows;
  }

  /** Writes the u that is constant in each aggregate and solves the equations on average. */
  void solve(double[] r, double[] u) {
    mean(r, right);
    coarse.solve(right, solution, 0);
    forEachRun(
        run -> Arrays.fill(u, runStart[run], runStart[run + 1], solution[runAggregate[run]]));
  }

  /**
   * The same for the balance equations, with x in proportion to the weights. A surplus that does
   * not sum to 0 is rounding error, which a small kill rate would magnify, so it is taken out at a
   * likely node.
   */
  void solveBalance(double[] surplus, int likelyNode, double[] x) {
    sum(surplus, false, right);
    int run = Arrays.binarySearch(runStart, likelyNode);
    right[runAggregate[run >= 0 ? run : -run - 2]] -= LevelWeights.sum(right, 0, right.length);
    coarse.solveTransposed(right, solution);
    forEachRun(
        each ->
            spread(
                solution[runAggregate[each]] / totalWeight[runAggregate[each]],
                runStart[each],
                runStart[each + 1],
                x));
  }

  private void spread(double factor, int first, int end, double[] x) {
    for (int node = first; node < end; node++) {
      x[node] = factor * weight[node];
    }
  }

  private void mean(double[] x, double[] means) {
    sum(x, true, means);
    for (int number = 0; number < means.length; number++) {
      means[number] /= totalWeight[number];
    }
  }

  private void sum(double[] x, boolean weighted, double[] sums) {
    forEachRun(
        run ->
            runSum[run] =
                weighted
                    ? weightedSum(x, runStart[run], runStart[run + 1])
                    : LevelWeights.sum(x, runStart[run], runStart[run + 1]));
    Arrays.fill(sums, 0);
    for (int run = 0; run < runSum.length; run++) {
      sums[runAggregate[run]] += runSum[run];
    }
  }

  private double weightedSum(double[] x, int first, int end) {
    double sum = 0;
    for (int node = first; node < end; node++) {
      sum += weight[node] * x[node];
    }
    return sum;
  }

  private void forEachRun(IntConsumer visit) {
    workers.forEach(
        chain.pieces(),
        piece -> {
          for (int run = firstRunOfPiece[piece]; run < firstRunOfPiece[piece + 1]; run++) {
            visit.accept(run);
          }
        });
  }
}
