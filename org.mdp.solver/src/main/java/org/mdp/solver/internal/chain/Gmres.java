package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.run.Workers;

/** Restarted GMRES, preconditioned from the right by the levels. It needs no dense block. */
final class Gmres implements Resolvent {
  /** The basis is never shorter than this, and longer while it holds few numbers. */
  private static final int SHORTEST_BASIS = 20;

  private static final int LONGEST_BASIS = 80;
  private static final int BASIS_NUMBERS = 6_000_000;
  private static final int MOST_RESTARTS = 12;

  /** A cycle that leaves more of its residual than this has stalled. */
  private static final double STALL = 0.8;

  private final Chain chain;
  private final Workers workers;
  private final Equations equations;
  private final int length;
  private final List<double[]> basis = new ArrayList<>();
  private final double[] scratch;

  Gmres(Chain chain, double[] kill, Workers workers) {
    this(chain, new ValueEquations(chain, kill, workers), workers);
  }

  Gmres(Chain chain, Equations equations, Workers workers) {
    this.chain = chain;
    this.equations = equations;
    this.workers = workers;
    length = Math.max(SHORTEST_BASIS, Math.min(LONGEST_BASIS, BASIS_NUMBERS / chain.size));
    scratch = new double[chain.size];
  }

  @Override
  public boolean solve(double[] r, double[] u, double reduction) {
    Arrays.fill(u, 0);
    double norm = residual(r, u);
    double wanted = reduction * norm;
    for (int restart = 0; restart < MOST_RESTARTS && norm > wanted; restart++) {
      double[] correction = cycle(norm, wanted);
      for (int node = 0; node < u.length; node++) {
        correction[node] += u[node];
      }
      double before = norm;
      norm = residual(r, correction);
      if (!(norm < before)) {
        return false;
      }
      System.arraycopy(correction, 0, u, 0, u.length);
      if (norm > STALL * before) {
        break;
      }
    }
    return norm <= wanted;
  }

  /** Puts the residual of u into the first basis vector, and returns its norm. */
  private double residual(double[] r, double[] u) {
    double[] first = vector(0);
    multiply(u, first);
    double sum = 0;
    for (int node = 0; node < first.length; node++) {
      first[node] = r[node] - first[node];
      sum += first[node] * first[node];
    }
    return Math.sqrt(sum);
  }

  /** The best correction in a Krylov space of the residual, found with Givens rotations. */
  private double[] cycle(double norm, double wanted) {
    double[][] columns = new double[length][];
    double[] cos = new double[length];
    double[] sin = new double[length];
    double[] right = new double[length + 1];
    right[0] = norm;
    double newest = norm;
    int steps = 0;
    // A little below the aim, since rounding leaves the true residual above this estimate.
    while (steps < length && Math.abs(right[steps]) > 0.9 * wanted && newest > 0) {
      workers.checkpoint();
      double[] last = vector(steps);
      double scale = 1 / newest;
      for (int node = 0; node < last.length; node++) {
        last[node] *= scale;
      }
      equations.approximate(last, scratch);
      multiply(scratch, vector(steps + 1));
      double[] column = orthogonalise(steps + 1);
      newest = column[steps + 1];
      for (int i = 0; i < steps; i++) {
        double rotated = cos[i] * column[i] + sin[i] * column[i + 1];
        column[i + 1] = cos[i] * column[i + 1] - sin[i] * column[i];
        column[i] = rotated;
      }
      double diagonal = StrictMath.hypot(column[steps], newest);
      cos[steps] = column[steps] / diagonal;
      sin[steps] = newest / diagonal;
      column[steps] = diagonal;
      right[steps + 1] = -sin[steps] * right[steps];
      right[steps] *= cos[steps];
      columns[steps++] = column;
    }
    for (int j = steps - 1; j >= 0; j--) {
      right[j] /= columns[j][j];
      for (int i = 0; i < j; i++) {
        right[i] -= columns[j][i] * right[j];
      }
    }
    return preconditioned(right, steps);
  }

  private double[] preconditioned(double[] coefficients, int count) {
    double[] sum = vector(count);
    Arrays.fill(sum, 0);
    workers.forEach(
        chain.pieces(),
        piece -> {
          for (int i = 0; i < count; i++) {
            add(coefficients[i], basis.get(i), sum, piece);
          }
        });
    equations.approximate(sum, scratch);
    return scratch;
  }

  /** Removes the earlier vectors from the newest; returns their coefficients, then its norm. */
  private double[] orthogonalise(int newest) {
    double[] vector = basis.get(newest);
    double[] column = new double[newest + 1];
    double[] parts = new double[chain.pieces()];
    // Modified Gram-Schmidt. Each pass subtracts one vector and takes the product with the next.
    for (int i = 0; i <= newest; i++) {
      int current = i;
      workers.forEach(
          chain.pieces(),
          piece -> {
            if (current > 0) {
              add(-column[current - 1], basis.get(current - 1), vector, piece);
            }
            parts[piece] = dot(basis.get(current), vector, piece);
          });
      for (double part : parts) {
        column[i] += part;
      }
    }
    column[newest] = Math.sqrt(column[newest]);
    return column;
  }

  private void multiply(double[] x, double[] result) {
    workers.forEach(
        chain.pieces(),
        piece -> equations.multiply(x, result, chain.firstNode(piece), chain.firstNode(piece + 1)));
  }

  private void add(double factor, double[] x, double[] sum, int piece) {
    for (int node = chain.firstNode(piece), end = chain.firstNode(piece + 1); node < end; node++) {
      sum[node] += factor * x[node];
    }
  }

  private double dot(double[] x, double[] y, int piece) {
    int node = chain.firstNode(piece);
    int end = chain.firstNode(piece + 1);
    // Four sums, so that each addition need not wait for the one before.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (; node + 3 < end; node += 4) {
      a += x[node] * y[node];
      b += x[node + 1] * y[node + 1];
      c += x[node + 2] * y[node + 2];
      d += x[node + 3] * y[node + 3];
    }
    for (; node < end; node++) {
      a += x[node] * y[node];
    }
    return (a + b) + (c + d);
  }

  private double[] vector(int index) {
    if (index == basis.size()) {
      basis.add(new double[chain.size]);
    }
    return basis.get(index);
  }
}
