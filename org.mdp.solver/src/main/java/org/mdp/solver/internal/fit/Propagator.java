package org.mdp.solver.internal.fit;

/**
 * The matrices exp(G·2^e) for a range of e, by scaling and squaring, and reverse-mode derivatives
 * through them. G is upper triangular, with no negative entry off its diagonal. The first step is
 * so short that its first order is exact enough. Nothing is subtracted, so equal rates and very
 * unequal ones are both safe.
 */
final class Propagator {
  private final int size;
  private final int lowest;
  private final double[][] powers;
  private final double[][] sensitivities;

  /** The generator is stored by rows. */
  Propagator(double[] generator, int size, int lowest, int highest) {
    this.size = size;
    this.lowest = lowest;
    powers = new double[highest - lowest + 1][size * size];
    sensitivities = new double[powers.length][size * size];
    for (int entry = 0; entry < generator.length; entry++) {
      powers[0][entry] = Math.scalb(generator[entry], lowest);
    }
    for (int level = 0; level < powers.length; level++) {
      double step = Math.scalb(1.0, lowest + level);
      for (int row = 0; row < size; row++) {
        if (level > 0) {
          multiply(
              powers[level - 1], row * size, row, powers[level - 1], powers[level], row * size);
        }
        // Squaring would double the diagonal's rounding error at each level.
        powers[level][row * size + row] = Math.exp(generator[row * size + row] * step);
      }
    }
  }

  /** Adds, to the row vector at {@code to}, the one at {@code from} moved on by 2^exponent. */
  void advance(double[] vectors, int from, int to, int exponent) {
    multiply(vectors, from, 0, powers[exponent - lowest], vectors, to);
  }

  /** The row vector moved on by any time; what is under the shortest step is dropped. */
  double[] advance(double[] vector, double time) {
    double[] result = vector;
    double left = time;
    while (Math.getExponent(left) >= lowest) {
      int exponent = Math.getExponent(left);
      double[] next = new double[size];
      multiply(result, 0, 0, powers[exponent - lowest], next, 0);
      result = next;
      left -= Math.scalb(1.0, exponent);
    }
    return result;
  }

  /** Carries an objective's derivatives back through one {@code advance} of these vectors. */
  void backpropagate(double[] vectors, double[] derivatives, int from, int to, int exponent) {
    int level = exponent - lowest;
    reverse(vectors, derivatives, from, 0, level, derivatives, to);
  }

  /**
   * The objective's derivatives by the generator's entries. Call it once, after all calls of {@link
   * #backpropagate}.
   */
  double[] derivativesByGenerator() {
    for (int level = powers.length - 2; level >= 0; level--) {
      for (int row = 0; row < size; row++) {
        int at = row * size;
        reverse(powers[level], sensitivities[level], at, row, level, sensitivities[level + 1], at);
      }
    }
    double[] derivatives = sensitivities[0];
    for (int entry = 0; entry < derivatives.length; entry++) {
      derivatives[entry] = Math.scalb(derivatives[entry], lowest);
    }
    return derivatives;
  }

  /**
   * Adds the product of a row vector and a matrix to {@code out}. The vector is zero before {@code
   * first}.
   */
  private void multiply(double[] in, int from, int first, double[] matrix, double[] out, int to) {
    for (int column = first; column < size; column++) {
      double sum = 0;
      for (int row = first; row <= column; row++) {
        sum += in[from + row] * matrix[row * size + column];
      }
      out[to + column] += sum;
    }
  }

  /**
   * The derivatives of {@link #multiply} by its vector and its matrix, from those by its result.
   */
  private void reverse(
      double[] in, double[] byIn, int from, int first, int level, double[] byOut, int to) {
    double[] matrix = powers[level];
    double[] byMatrix = sensitivities[level];
    for (int row = first; row < size; row++) {
      double value = in[from + row];
      double sum = 0;
      for (int column = row; column < size; column++) {
        double derivative = byOut[to + column];
        sum += matrix[row * size + column] * derivative;
        byMatrix[row * size + column] += value * derivative;
      }
      byIn[from + row] += sum;
    }
  }
}
