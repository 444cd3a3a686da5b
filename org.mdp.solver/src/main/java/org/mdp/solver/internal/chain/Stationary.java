package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mdp.solver.internal.run.Workers;

/**
 * The stationary distribution of an irreducible chain. Elimination gives every probability to full
 * relative accuracy. Iteration gives them to an absolute accuracy; in levels too unlikely to show
 * at that accuracy, it continues the distribution with rough weights.
 *
 * @param converged whether the flows into and out of the nodes balance to twelve digits
 * @param relativeError of every probability; 1 if it is not known
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
public record Stationary(double[] probability, boolean converged, double relativeError) {
  private static final double IMBALANCE = 1e-12;
  private static final int WEIGHT_SWEEPS = 4;
  private static final int MOST_PASSES = 8;

  /** The kill rate that makes the equations regular, as a share of the largest exit rate. */
  private static final double DAMPING = 1e-10;

  /** The most that one pass is asked for: with that damping, rounding allows little more. */
  private static final double REDUCTION = 1e-5;

  /** Below this probability, a level's weights would be mostly noise. */
  private static final double UNLIKELY = 1e-11;

  public static Stationary of(Chain chain, Workers workers) {
    if (BlockElimination.isQuick(chain)) {
      return byElimination(chain, workers);
    }
    Stationary iterated = byIteration(chain, workers);
    return iterated.converged || !BlockElimination.isBearable(chain)
        ? iterated
        : byElimination(chain, workers);
  }

  static Stationary byElimination(Chain chain, Workers workers) {
    return new BlockElimination(chain, new double[chain.size], workers).stationary();
  }

  static Stationary byIteration(Chain chain, Workers workers) {
    double[] weight = LevelWeights.estimate(chain, WEIGHT_SWEEPS, workers);
    double[] x = LevelWeights.distribution(chain, weight);
    BalanceEquations equations =
        new BalanceEquations(chain, DAMPING * chain.largestExitRate(), weight, workers);
    Gmres solver = new Gmres(chain, equations, workers);
    double[] surplus = new double[chain.size];
    double[] step = new double[chain.size];
    double imbalance = imbalance(chain, equations, x, surplus);
    for (int pass = 0; pass < MOST_PASSES && imbalance > IMBALANCE; pass++) {
      solver.solve(surplus, step, Math.max(REDUCTION, 0.1 * IMBALANCE / imbalance));
      double total = 1 + LevelWeights.sum(step, 0, step.length);
      Arrays.setAll(x, node -> (x[node] + step[node]) / total);
      imbalance = imbalance(chain, equations, x, surplus);
    }
    return new Stationary(withTails(chain, x, weight), imbalance <= IMBALANCE, 1);
  }

  /** Writes each node's inflow less its outflow, and returns their size as a share of all flow. */
  private static double imbalance(
      Chain chain, BalanceEquations equations, double[] x, double[] surplus) {
    double unbalanced = 0;
    double flow = 0;
    for (int node = 0; node < chain.size; node++) {
      double outflow = chain.exitRate(node) * x[node];
      surplus[node] = equations.inflow(node, x) - outflow;
      unbalanced += Math.abs(surplus[node]);
      flow += Math.abs(outflow);
    }
    return unbalanced == 0 ? 0 : unbalanced / flow;
  }

  /** Replaces the unlikely levels at both ends by the birth-death chain of the rough weights. */
  private static double[] withTails(Chain chain, double[] x, double[] rough) {
    int[] start = chain.levelStart;
    Arrays.setAll(x, node -> Math.max(0, x[node]));
    IntToDoubleFunction mass = level -> LevelWeights.sum(x, start[level], start[level + 1]);
    int[] likely =
        IntStream.range(0, chain.levels)
            .filter(level -> mass.applyAsDouble(level) > UNLIKELY)
            .toArray();
    LevelWeights.Rates rates = LevelWeights.rates(chain, rough);
    for (int level = likely.length == 0 ? -1 : likely[0] - 1; level >= 0; level--) {
      double ratio = rates.down()[level + 1] / rates.up()[level];
      fill(x, rough, start[level], start[level + 1], mass.applyAsDouble(level + 1) * ratio);
    }
    for (int level = likely.length == 0 ? chain.levels : likely[likely.length - 1] + 1;
        level < chain.levels;
        level++) {
      double ratio = rates.up()[level - 1] / rates.down()[level];
      fill(x, rough, start[level], start[level + 1], mass.applyAsDouble(level - 1) * ratio);
    }
    double total = LevelWeights.sum(x, 0, x.length);
    Arrays.setAll(x, node -> x[node] / total);
    return x;
  }

  /** Only where the iteration's own figure is too small to contradict the estimate. */
  private static void fill(double[] x, double[] rough, int first, int end, double mass) {
    if (mass < UNLIKELY / 100 && LevelWeights.sum(x, first, end) < UNLIKELY / 100) {
      for (int node = first; node < end; node++) {
        x[node] = mass * rough[node];
      }
    }
  }
}
