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
  private static final int WEIGHT_PASSES = 4;
  private static final int MOST_PASSES = 8;

  /** The kill rate that makes the equations regular, as a share of the largest exit rate. */
  private static final double DAMPING = 1e-10;

  /** The most that one pass is asked for: with that damping, rounding allows little more. */
  private static final double REDUCTION = 1e-5;

  /** Below this probability, a level's weights would be mostly noise. */
  private static final double UNLIKELY = 1e-11;

  /** Levels at either end that seem less likely than this are first left out of the iteration. */
  private static final double NEGLIGIBLE = 1e-16;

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

  /**
   * Solves only for the levels that matter by a rough estimate, or else for all if it was wrong.
   */
  static Stationary byIteration(Chain chain, Workers workers) {
    LevelWeights rough = WeightEstimate.of(chain, WEIGHT_PASSES, workers);
    double[] x = rough.distribution(chain);
    int[] start = chain.levelStart;
    int[] kept =
        IntStream.range(0, chain.levels)
            .filter(level -> !(LevelWeights.sum(x, start[level], start[level + 1]) < NEGLIGIBLE))
            .toArray();
    int first = start[kept[0]];
    int end = start[kept[kept.length - 1] + 1];
    boolean balanced =
        (end - first < 0.8 * chain.size && balance(chain, first, end, rough, x, workers))
            || balance(chain, 0, chain.size, rough, x, workers);
    return new Stationary(withTails(chain, x, rough), balanced, 1);
  }

  /**
   * Improves a distribution on the nodes from first up to end, and says whether its flows balance.
   * What flows out of those nodes counts as unbalanced.
   */
  private static boolean balance(
      Chain whole, int first, int end, LevelWeights rough, double[] distribution, Workers workers) {
    Chain chain = whole.restrictedTo(IntStream.range(first, end).toArray(), workers);
    double[] exit = new double[chain.size];
    double[] kill = new double[chain.size];
    double[] x = Arrays.copyOfRange(distribution, first, end);
    chain.forEachPiece(
        workers,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            exit[node] = whole.exitRate(first + node);
          }
        });
    double damping = DAMPING * exit[largest(exit)];
    chain.forEachPiece(
        workers,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            kill[node] = damping + (exit[node] - chain.exitRate(node));
          }
        });
    LevelWeights weights =
        chain.size == whole.size
            ? rough
            : new LevelWeights(chain, Arrays.copyOfRange(rough.weight, first, end), workers);
    BalanceEquations equations = new BalanceEquations(chain, kill, weights, largest(x), workers);
    Gmres solver = new Gmres(chain, equations, workers);
    double[] surplus = new double[chain.size];
    double[] step = new double[chain.size];
    double imbalance = imbalance(chain, equations, exit, x, surplus, workers);
    for (int pass = 0; pass < MOST_PASSES && imbalance > IMBALANCE; pass++) {
      solver.solve(surplus, step, Math.max(REDUCTION, 0.1 * IMBALANCE / imbalance));
      double total = LevelWeights.sum(x, 0, x.length) + LevelWeights.sum(step, 0, step.length);
      chain.forEachPiece(
          workers,
          (from, to) -> {
            for (int node = from; node < to; node++) {
              x[node] = (x[node] + step[node]) / total;
            }
          });
      imbalance = imbalance(chain, equations, exit, x, surplus, workers);
      double lost = Math.abs(LevelWeights.sum(surplus, 0, x.length));
      if (chain.size < whole.size && lost > 0.2 * absoluteSum(surplus) && imbalance > IMBALANCE) {
        return false;
      }
    }
    if (imbalance <= IMBALANCE || chain.size == whole.size) {
      System.arraycopy(x, 0, distribution, first, x.length);
    }
    return imbalance <= IMBALANCE;
  }

  /** Writes each node's inflow less its outflow, and returns their size as a share of all flow. */
  private static double imbalance(
      Chain chain,
      BalanceEquations equations,
      double[] exit,
      double[] x,
      double[] surplus,
      Workers workers) {
    chain.forEachPiece(
        workers,
        (first, end) -> {
          for (int node = first; node < end; node++) {
            surplus[node] = equations.inflow(node, x) - exit[node] * x[node];
          }
        });
    double unbalanced = absoluteSum(surplus);
    return unbalanced == 0
        ? 0
        : unbalanced / Math.abs(OccupationIteration.dot(exit, x, 0, x.length));
  }

  private static double absoluteSum(double[] x) {
    double sum = 0;
    for (double each : x) {
      sum += Math.abs(each);
    }
    return sum;
  }

  /** The position of the largest number. */
  private static int largest(double[] x) {
    int largest = 0;
    for (int node = 1; node < x.length; node++) {
      largest = x[node] > x[largest] ? node : largest;
    }
    return largest;
  }

  /** Replaces the unlikely levels at both ends by the birth-death chain of the rough weights. */
  private static double[] withTails(Chain chain, double[] x, LevelWeights rough) {
    int[] start = chain.levelStart;
    scaleAboveZero(x, 1);
    IntToDoubleFunction mass = level -> LevelWeights.sum(x, start[level], start[level + 1]);
    int[] likely =
        IntStream.range(0, chain.levels)
            .filter(level -> mass.applyAsDouble(level) > UNLIKELY)
            .toArray();
    LevelWeights.Rates rates = rough.rates;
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
    scaleAboveZero(x, 1 / LevelWeights.sum(x, 0, x.length));
    return x;
  }

  private static void scaleAboveZero(double[] x, double factor) {
    for (int node = 0; node < x.length; node++) {
      x[node] = x[node] < 0 ? 0 : factor * x[node];
    }
  }

  /** Only where the iteration's own figure is too small to contradict the estimate. */
  private static void fill(double[] x, LevelWeights rough, int first, int end, double mass) {
    if (mass < UNLIKELY / 100 && LevelWeights.sum(x, first, end) < UNLIKELY / 100) {
      rough.spread(mass, first, end, x);
    }
  }
}
