package org.mdp.solver.internal.named;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.NamedTime;

/** The true distribution of a named time. */
public final class NamedDistribution {
  private final double mean;

  /** The distribution; null for a constant. */
  private final @Nullable ContinuousDistribution distribution;

  private NamedDistribution(double mean, @Nullable ContinuousDistribution distribution) {
    this.mean = mean;
    this.distribution = distribution;
  }

  public static NamedDistribution of(NamedTime time) {
    List<Double> given = time.parameters();
    double first = given.get(0);
    return switch (time.kind()) {
      case CONSTANT -> new NamedDistribution(first, null);
      case LOGNORMAL -> {
        double logVariance = Math.log1p(Math.pow(given.get(1) / first, 2));
        yield new NamedDistribution(
            first,
            LogNormalDistribution.of(Math.log(first) - logVariance / 2, Math.sqrt(logVariance)));
      }
      case GAMMA -> {
        double shape = Math.pow(first / given.get(1), 2);
        yield new NamedDistribution(first, GammaDistribution.of(shape, first / shape));
      }
      case WEIBULL -> of(WeibullDistribution.of(first, given.get(1)));
      case TRIANGULAR -> of(TriangularDistribution.of(first, given.get(1), given.get(2)));
    };
  }

  private static NamedDistribution of(ContinuousDistribution distribution) {
    return new NamedDistribution(distribution.getMean(), distribution);
  }

  public double mean() {
    return mean;
  }

  public double standardDeviation() {
    // Rounding can leave the variance of a nearly constant time below 0.
    return distribution == null ? 0 : Math.sqrt(Math.max(0, distribution.getVariance()));
  }

  /** The chance of lasting longer than a time. */
  public double survival(double time) {
    // Chebyshev's inequality settles nearly constant times, whose series would not converge.
    if (distribution == null || standardDeviation() < 1e-4 * mean) {
      return time < mean ? 1 : 0;
    }
    return distribution.survivalProbability(time);
  }

  public DoubleSupplier sampler(RandomGenerator random) {
    return distribution == null ? () -> mean : distribution.createSampler(random::nextLong)::sample;
  }
}
