package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mdp.solver.internal.run.Workers;

/**
 * The chance that a chain ends up in each of its closed classes.
 *
 * @param error the most by which any of them can be wrong
 */
@SuppressWarnings("ArrayRecordComponent") // A kernel's output, never compared.
record Absorption(double[] probability, double error) {
  private static final int REFINEMENTS = 4;

  static Absorption of(Chain chain, int start, List<int[]> classes, Workers workers) {
    double[] probability = new double[classes.size()];
    if (classes.size() == 1) {
      probability[0] = 1;
      return new Absorption(probability, 0);
    }
    int[] classOf = new int[chain.size];
    Arrays.fill(classOf, -1);
    for (int index = 0; index < classes.size(); index++) {
      for (int node : classes.get(index)) {
        classOf[node] = index;
      }
    }
    if (classOf[start] >= 0) {
      probability[classOf[start]] = 1;
      return new Absorption(probability, 0);
    }
    int[] passing = IntStream.range(0, chain.size).filter(node -> classOf[node] < 0).toArray();
    int origin = Arrays.binarySearch(passing, start);
    Chain before = chain.restrictedTo(passing, workers);
    double[] kill = ratesInto(chain, passing, node -> classOf[node] >= 0);
    Optional<Resolvent> exact = Resolvent.exact(before, kill, workers);
    Resolvent resolvent = exact.orElseGet(() -> new Gmres(before, kill, workers));
    double[] u = new double[before.size];
    double worst = 0;
    for (int index = 0; index < classes.size(); index++) {
      int wanted = index;
      double[] entering = ratesInto(chain, passing, node -> classOf[node] == wanted);
      if (exact.isPresent()) {
        resolvent.solve(entering, u, 0);
      } else {
        worst = Math.max(worst, refine(before, kill, resolvent, entering, u));
      }
      probability[index] = Math.max(0, u[origin]);
    }
    double error = 0;
    if (exact.isEmpty()) {
      // A residual counts for as long as the chain has not been absorbed.
      double slack = refine(before, kill, resolvent, Resolvent.evenly(before, 1), u);
      error = slack < 0.5 ? 4 * worst * u[origin] : 1;
    }
    return normalised(probability, error);
  }

  private static Absorption normalised(double[] probability, double error) {
    double total = Arrays.stream(probability).sum();
    if (!(total > 0 && Double.isFinite(total))) {
      Arrays.fill(probability, 1.0 / probability.length);
      return new Absorption(probability, 1);
    }
    Arrays.setAll(probability, index -> probability[index] / total);
    return new Absorption(probability, Math.min(1, error + Math.abs(total - 1)));
  }

  private static double[] ratesInto(Chain chain, int[] nodes, IntPredicate goal) {
    double[] rates = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      for (int move = chain.moveStart[nodes[i]]; move < chain.moveStart[nodes[i] + 1]; move++) {
        if (goal.test(chain.target[move])) {
          rates[i] += chain.rate[move];
        }
      }
    }
    return rates;
  }

  /** Solves as far as iteration goes, and returns the largest residual. */
  private static double refine(
      Chain chain, double[] kill, Resolvent resolvent, double[] r, double[] u) {
    Arrays.fill(u, 0);
    double[] residual = r.clone();
    double[] step = new double[u.length];
    for (int round = 0; round < REFINEMENTS; round++) {
      resolvent.solve(residual, step, 1e-4);
      Arrays.setAll(u, node -> u[node] + step[node]);
      Arrays.setAll(residual, node -> r[node] - kill[node] * u[node] + chain.drift(node, u));
    }
    return Arrays.stream(residual).map(Math::abs).max().orElse(0);
  }
}
