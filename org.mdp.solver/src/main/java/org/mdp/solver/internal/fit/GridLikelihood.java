package org.mdp.solver.internal.fit;

/**
 * A sample's log-likelihood and its gradient, at a cost that does not grow with the sample.
 *
 * <p>Time is counted in units of the sample's resolution. The log-density is computed on a grid of
 * 16 equal steps to each doubling of time, so that each step is a power of two, and is interpolated
 * by cubics. That is linear in the grid's values, so the sample shrinks to a weight for each point.
 */
final class GridLikelihood {
  private static final int STEP_BITS = 4;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int STENCIL = 4;

  /** The shortest step is 2^-26 of the fastest phase's mean, or less. */
  private static final int PRECISION_BITS = 26;

  private final int zeros;
  private final double[] weights;

  /** The weights of open repairs, each of which counts by the log of the chance to last so long. */
  private final double[] openWeights;

  private final double totalTime;

  GridLikelihood(Sample sample) {
    zeros = sample.zeros();
    double unit = sample.resolution();
    weights = new double[firstOfStencil(sample.longest() / unit) + STENCIL];
    openWeights = new double[weights.length];
    totalTime = sample.exposure() / unit;
    for (int rank = zeros; rank < sample.size(); rank++) {
      spread(sample.time(rank) / unit, weights);
    }
    for (int rank = 0; rank < sample.openCount(); rank++) {
      double time = sample.openTime(rank) / unit;
      if (time < 1) {
        // Below the grid the logarithm is interpolated along a line, from 0 at time 0.
        openWeights[0] += time;
      } else {
        spread(time, openWeights);
      }
    }
  }

  /** Adds the Lagrange weights of the points around a time. */
  private static void spread(double time, double[] weights) {
    int first = firstOfStencil(time);
    for (int point = first; point < first + STENCIL; point++) {
      double weight = 1;
      for (int other = first; other < first + STENCIL; other++) {
        if (other != point) {
          weight *= (time - timeAt(other)) / (timeAt(point) - timeAt(other));
        }
      }
      weights[point] += weight;
    }
  }

  /**
   * The log-likelihood, which is not finite where the numbers leave the range of a double.
   *
   * @param rateLimit no rate is above it
   * @param gradient the derivatives are added to it
   */
  double at(Phases phases, double rateLimit, Phases gradient) {
    int lowest = -Math.getExponent(rateLimit) - PRECISION_BITS;
    return ofPositiveTimes(phases, lowest, gradient)
        + (zeros == 0 ? 0 : ofZeros(phases, lowest, gradient));
  }

  private double ofPositiveTimes(Phases phases, int lowest, Phases gradient) {
    int size = phases.count();
    // The slowest decay is taken out of the matrices, so that a far outlier does not underflow.
    double shift = phases.slowestRate();
    int highest = Math.max(0, stepTo(weights.length - 1));
    Propagator propagator = new Propagator(phases.generator(size, shift), size, lowest, highest);
    double[] vectors = new double[(weights.length + 1) * size];
    double[] derivatives = new double[vectors.length];
    vectors[0] = 1;
    double sum = -shift * totalTime;
    for (int point = 0; point < weights.length; point++) {
      int at = (point + 1) * size;
      propagator.advance(vectors, at - size, at, stepTo(point));
      if (weights[point] != 0) {
        double density = phases.density(vectors, at);
        sum += weights[point] * Math.log(density);
        double byDensity = weights[point] / density;
        for (int i = 0; i < size; i++) {
          derivatives[at + i] = byDensity * phases.endingRate(i);
          phases.addEndingDerivative(i, byDensity * vectors[at + i], gradient);
        }
      }
      if (openWeights[point] != 0) {
        double survival = phases.survival(vectors, at);
        sum += openWeights[point] * Math.log(survival);
        for (int i = 0; i < size; i++) {
          derivatives[at + i] += openWeights[point] / survival;
        }
      }
    }
    for (int point = weights.length - 1; point >= 0; point--) {
      propagator.backpropagate(
          vectors, derivatives, point * size, (point + 1) * size, stepTo(point));
    }
    phases.addDerivatives(propagator.derivativesByGenerator(), size, gradient);
    return sum;
  }

  /** Each zero counts with the probability that a repair has ended by time 1. */
  private double ofZeros(Phases phases, int lowest, Phases gradient) {
    int size = phases.count() + 1;
    Propagator propagator = new Propagator(phases.generator(size, 0), size, lowest, 0);
    double[] vectors = new double[2 * size];
    double[] derivatives = new double[2 * size];
    vectors[0] = 1;
    propagator.advance(vectors, 0, size, 0);
    double ended = vectors[2 * size - 1];
    derivatives[2 * size - 1] = zeros / ended;
    propagator.backpropagate(vectors, derivatives, 0, size, 0);
    phases.addDerivatives(propagator.derivativesByGenerator(), size, gradient);
    return zeros * Math.log(ended);
  }

  private static double timeAt(int point) {
    return Math.scalb(1 + (double) (point % STEPS) / STEPS, point / STEPS);
  }

  /** The exponent of the step from the point before; the first point is time 1. */
  private static int stepTo(int point) {
    return point == 0 ? 0 : (point - 1) / STEPS - STEP_BITS;
  }

  private static int firstOfStencil(double time) {
    int doubling = Math.getExponent(time);
    int below = doubling * STEPS + (int) ((Math.scalb(time, -doubling) - 1) * STEPS);
    return Math.max(0, below - 1);
  }
}
