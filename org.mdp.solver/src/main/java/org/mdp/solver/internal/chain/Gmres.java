package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mdp.solver.internal.run.Workers;

/**
 * Restarted GMRES, preconditioned from the right. It needs no dense block. The basis is kept in
 * single precision, which halves its memory; each restart takes the true residual in double
 * precision.
 */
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
  private final int basisSize;
  private final List<float[]> basis = new ArrayList<>();

  /** The residual, and during a cycle the vector that is to join the basis next. */
  private final double[] newest;

  private final double[] scratch;

  Gmres(Chain chain, double[] kill, Workers workers) {
    this(chain, new ValueEquations(chain, kill, workers), workers);
  }

  Gmres(Chain chain, Equations equations, Workers workers) {
    this.chain = chain;
    this.equations = equations;
    this.workers = workers;
    basisSize = Math.max(SHORTEST_BASIS, Math.min(LONGEST_BASIS, BASIS_NUMBERS / chain.size));
    newest = new double[chain.size];
    scratch = new double[chain.size];
  }

  @Override
  public boolean solve(double[] r, double[] u, double reduction) {
    Arrays.fill(u, 0);
    System.arraycopy(r, 0, newest, 0, r.length);
    double norm = norm();
    double wanted = reduction * norm;
    for (int restart = 0; restart < MOST_RESTARTS && norm > wanted; restart++) {
      double[] correction = cycle(norm, wanted);
      chain.forEachPiece(workers, (first, end) -> add(u, correction, first, end));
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

  /** Makes the residual of u the newest vector, and returns its norm. */
  private double residual(double[] r, double[] u) {
    chain.forEachPiece(
        workers,
        (first, end) -> {
          equations.multiply(u, newest, first, end);
          for (int node = first; node < end; node++) {
            newest[node] = r[node] - newest[node];
          }
        });
    return norm();
  }

  /** The best correction in a Krylov space of the residual, found with Givens rotations. */
  private double[] cycle(double norm, double wanted) {
    double[][] columns = new double[basisSize][];
    double[] cos = new double[basisSize];
    double[] sin = new double[basisSize];
    double[] right = new double[basisSize + 1];
    right[0] = norm;
    double length = norm;
    int steps = 0;
    // A little below the aim, since rounding leaves the true residual above this estimate.
    while (steps < basisSize && Math.abs(right[steps]) > 0.9 * wanted && length > 0) {
      workers.checkpoint();
      if (steps == basis.size()) {
        basis.add(new float[chain.size]);
      }
      float[] stored = basis.get(steps);
      double scale = 1 / length;
      chain.forEachPiece(workers, (first, end) -> store(scale, stored, first, end));
      equations.approximate(newest, scratch);
      chain.forEachPiece(workers, (first, end) -> equations.multiply(scratch, newest, first, end));
      double[] column = orthogonalise(steps + 1);
      length = column[steps + 1];
      for (int i = 0; i < steps; i++) {
        double rotated = cos[i] * column[i] + sin[i] * column[i + 1];
        column[i + 1] = cos[i] * column[i + 1] - sin[i] * column[i];
        column[i] = rotated;
      }
      double diagonal = StrictMath.hypot(column[steps], length);
      cos[steps] = column[steps] / diagonal;
      sin[steps] = length / diagonal;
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

  /** Rounds the newest vector too, so that what is multiplied is what the basis holds. */
  private void store(double scale, float[] stored, int first, int end) {
    for (int node = first; node < end; node++) {
      stored[node] = (float) (scale * newest[node]);
      newest[node] = stored[node];
    }
  }

  private double[] preconditioned(double[] coefficients, int count) {
    chain.forEachPiece(
        workers,
        (first, end) -> {
          Arrays.fill(newest, first, end, 0);
          for (int i = 0; i < count; i++) {
            addToNewest(coefficients[i], basis.get(i), first, end);
          }
        });
    equations.approximate(newest, scratch);
    return scratch;
  }

  /** Removes the basis from the newest vector; returns the coefficients, then its norm. */
  private double[] orthogonalise(int count) {
    double[] column = new double[count + 1];
    // Modified Gram-Schmidt. Each pass subtracts one vector and takes the product with the next.
    for (int i = 0; i <= count; i++) {
      int current = i;
      column[i] =
          sum(
              piece -> {
                int first = chain.firstNode(piece);
                int end = chain.firstNode(piece + 1);
                if (current > 0) {
                  addToNewest(-column[current - 1], basis.get(current - 1), first, end);
                }
                return current < count
                    ? dotNewest(basis.get(current), first, end)
                    : squares(first, end);
              });
    }
    column[count] = Math.sqrt(column[count]);
    return column;
  }

  private double norm() {
    return Math.sqrt(sum(piece -> squares(chain.firstNode(piece), chain.firstNode(piece + 1))));
  }

  private double sum(IntToDoubleFunction ofPiece) {
    double[] parts = new double[chain.pieces()];
    workers.forEach(parts.length, piece -> parts[piece] = ofPiece.applyAsDouble(piece));
    return LevelWeights.sum(parts, 0, parts.length);
  }

  private static void add(double[] x, double[] sum, int first, int end) {
    for (int node = first; node < end; node++) {
      sum[node] += x[node];
    }
  }

  private void addToNewest(double factor, float[] x, int first, int end) {
    for (int node = first; node < end; node++) {
      newest[node] += factor * x[node];
    }
  }

  private double squares(int first, int end) {
    double sum = 0;
    for (int node = first; node < end; node++) {
      sum += newest[node] * newest[node];
    }
    return sum;
  }

  private double dotNewest(float[] x, int first, int end) {
    int node = first;
    // Four sums, so that each addition need not wait for the one before.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (; node + 3 < end; node += 4) {
      a += x[node] * newest[node];
      b += x[node + 1] * newest[node + 1];
      c += x[node + 2] * newest[node + 2];
      d += x[node + 3] * newest[node + 3];
    }
    for (; node < end; node++) {
      a += x[node] * newest[node];
    }
    return (a + b) + (c + d);
  }
}
